import { property, unreliable } from "@pun-lang/cli/test";
import { Store } from "../store.js";
import { handle } from "./service.js";

property("an event ships once", async (events: string[]) => {
  const seen = unreliable(new Store<boolean>());
  const shipped: string[] = [];
  await Promise.allSettled(events.map((event) => handle(event, seen, (id) => shipped.push(id))));
  return new Set(shipped).size === shipped.length;
});
