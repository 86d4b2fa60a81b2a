import fc from "fast-check";
import { test } from "vitest";
import { faults, flaky } from "../fc-helpers.js";
import { Store } from "../store.js";
import { handle } from "./service.js";

test("an event ships once", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom("a", "b", "c")),
      fc.scheduler(),
      faults,
      async (events, s, lost) => {
        const seen = flaky(new Store<boolean>(), s, lost);
        const shipped: string[] = [];
        await s.waitFor(
          Promise.allSettled(events.map((event) => handle(event, seen, (id) => shipped.push(id)))),
        );
        return new Set(shipped).size === shipped.length;
      },
    ),
  ));
