import { property, unreliable } from "@pun-lang/cli/test";
import { Backend, Exporter } from "./service.js";

property("every lock is freed", async (names: string[]) => {
  const exporter = new Exporter(unreliable(new Backend()));
  await Promise.allSettled(names.map((name) => exporter.run(name)));
  return exporter.locked.size === 0;
});
