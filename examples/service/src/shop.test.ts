import { PGlite } from "@electric-sql/pglite";
import { apply, type Call, property, unreliable } from "pun-lang/test";
import { beforeAll, expect, test } from "vitest";
import { type Bug, createApp, Order, TABLES } from "./app.js";
import { Client } from "./client.js";
import { FakeGateway, type Gateway } from "./gateway.js";

const db = new PGlite();
beforeAll(() => db.exec(TABLES));

/** Each property names the bug that it is there to find. The bug is planted only under `BUGS=1`. */
const open = (bug: Bug, gateway: Gateway) =>
  new Client(createApp(db, gateway, process.env.BUGS ? bug : undefined));

const options = { using: { Order }, beforeEach: () => db.exec("DELETE FROM orders") };

property(
  "a valid order is accepted",
  async (order: Order) => {
    await open("repeated-sku", new FakeGateway()).place(order);
  },
  options,
);

property(
  "the gateway holds the revenue",
  async (calls: Call<Client>[]) => {
    const gateway = new FakeGateway();
    const shop = open("pays-cancelled", gateway);
    for (const call of calls) await apply(shop, call);
    expect(gateway.balance).toBe(await shop.revenue());
  },
  options,
);

const order: Order = { email: "ada@example.com", lines: [{ sku: "TEA-0001", quantity: 2, cents: 450 }] };

property(
  "a retry charges once",
  async () => {
    const gateway = new FakeGateway();
    const shop = open("new-key", unreliable(gateway));
    await shop.pay((await shop.place(order)).id);
    expect(gateway.charges.size).toBeLessThanOrEqual(1);
  },
  options,
);

property(
  "a cancelled order costs nothing",
  async () => {
    const gateway = new FakeGateway();
    const shop = open("trusts-failure", unreliable(gateway));
    const { id } = await shop.place(order);
    await shop.pay(id);
    if (await shop.cancel(id)) expect(gateway.balance).toBe(0);
  },
  options,
);

test("the database still closes", async () => {
  await db.close();
  expect(db.closed).toBe(true);
});
