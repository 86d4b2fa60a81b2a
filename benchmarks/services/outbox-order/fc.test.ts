import fc from "fast-check";
import { expect, test } from "vitest";
import { faults, flaky } from "../fc-helpers.js";
import { Broker, drain } from "./service.js";

test("events arrive in order", () =>
  fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.integer(), { size: "+1" }),
      fc.scheduler(),
      faults,
      async (events, s, lost) => {
        const broker = new Broker();
        await s.waitFor(drain(events, flaky(broker, s, lost)));
        expect([...broker.received]).toEqual(events);
      },
    ),
  ));
