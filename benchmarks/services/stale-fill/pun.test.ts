import { apply, type Call, property, unreliable } from "@pun-lang/cli/test";
import { expect } from "vitest";
import { Store } from "../store.js";
import { Prices } from "./service.js";

property("the cache ends as the database does", async (calls: Call<Prices>[]) => {
  const db = new Store<number>();
  const prices = new Prices(unreliable(db, { fails: false }));
  await Promise.all(calls.map((call) => apply(prices, call)));
  for (const [sku, price] of db.rows) expect(await prices.get(sku)).toBe(price);
});
