import fc from "fast-check";
import { test } from "vitest";
import { faults, flaky } from "../fc-helpers.js";
import { Agency, bookTrip } from "./service.js";

test("a trip is booked whole or not at all", () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), faults, async (s, lost) => {
      const agency = new Agency();
      const isBooked = await s.waitFor(bookTrip(flaky(agency, s, lost)));
      return agency.booked.size === (isBooked ? 3 : 0);
    }),
  ));
