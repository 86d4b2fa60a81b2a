import fc from "fast-check";
import { expect, test } from "vitest";
import { flaky } from "../fc-helpers.js";
import { Store } from "../store.js";
import { Prices } from "./service.js";

const calls = fc.array(
  fc.record({ sku: fc.constantFrom("a", "b"), price: fc.option(fc.nat(), { freq: 2 }) }),
);

test("the cache ends as the database does", () =>
  fc.assert(
    fc.asyncProperty(calls, fc.scheduler(), async (steps, s) => {
      const db = new Store<number>();
      const prices = new Prices(flaky(db, s));
      await s.waitFor(
        Promise.all(
          steps.map(({ sku, price }) => (price === null ? prices.get(sku) : prices.set(sku, price))),
        ),
      );
      for (const [sku, price] of db.rows) expect(await s.waitFor(prices.get(sku))).toBe(price);
    }),
  ));
