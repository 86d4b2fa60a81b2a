import { type Int, property, unreliable } from "@pun-lang/cli/test";
import { expect } from "vitest";
import { Broker, drain } from "./service.js";

property("events arrive in order", async (events: Set<Int>) => {
  const broker = new Broker();
  await drain([...events], unreliable(broker));
  expect([...broker.received]).toEqual([...events]);
});
