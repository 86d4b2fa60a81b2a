import { type Int, property, unreliable } from "@pun-lang/cli/test";
import { Store } from "../store.js";
import { sell } from "./service.js";

property("seats are sold or left", async (stock: Int<0, 100>, orders: Int<1, 10>[]) => {
  const store = new Store<number>();
  await store.set("seats", stock);
  const remote = unreliable(store, { fails: false });
  const sold = await Promise.all(orders.map((seats) => sell(seats, remote)));
  return (await store.get("seats")) === sold.reduce((left, seats) => left - seats, stock);
});
