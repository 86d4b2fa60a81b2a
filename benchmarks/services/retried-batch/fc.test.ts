import fc from "fast-check";
import { expect, test } from "vitest";
import { faults, flaky } from "../fc-helpers.js";
import { Bank, payAll } from "./service.js";

test("each wage is paid once", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 1, max: 1_000_000 })),
      fc.scheduler(),
      faults,
      async (wages, s, lost) => {
        const bank = new Bank();
        if (await s.waitFor(payAll(wages, flaky(bank, s, lost))))
          expect([...bank.paid.values()]).toEqual(wages);
      },
    ),
  ));
