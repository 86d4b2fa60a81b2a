import fc from "fast-check";
import { test } from "vitest";
import { flaky } from "../fc-helpers.js";
import { Store } from "../store.js";
import { sell } from "./service.js";

test("seats are sold or left", () =>
  fc.assert(
    fc.asyncProperty(
      fc.nat(100),
      fc.array(fc.integer({ min: 1, max: 10 })),
      fc.scheduler(),
      async (stock, orders, s) => {
        const store = new Store<number>();
        await store.set("seats", stock);
        const remote = flaky(store, s);
        const sold = await s.waitFor(Promise.all(orders.map((seats) => sell(seats, remote))));
        return (await store.get("seats")) === sold.reduce((left, seats) => left - seats, stock);
      },
    ),
  ));
