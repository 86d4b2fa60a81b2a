import type { PGlite } from "@electric-sql/pglite";
import { zValidator } from "@hono/zod-validator";
import { Hono } from "hono";
import { z } from "zod";
import type { Gateway } from "./gateway.js";

export type Bug = "repeated-sku" | "pays-cancelled" | "new-key" | "trusts-failure";

const Line = z.object({
  sku: z.string().regex(/^[A-Z]{3}-\d{4}$/),
  quantity: z.int().min(1).max(99),
  cents: z.int().min(1).max(100_000),
});
export const Order = z.object({ email: z.email(), lines: z.array(Line).min(1).max(5) });
export type Order = z.output<typeof Order>;

export const TABLES = `
  CREATE TABLE orders (
    id text PRIMARY KEY,
    email text NOT NULL,
    paid boolean NOT NULL DEFAULT false,
    cancelled boolean NOT NULL DEFAULT false
  );
  CREATE TABLE lines (
    order_id text REFERENCES orders ON DELETE CASCADE,
    sku text,
    quantity integer NOT NULL,
    total integer NOT NULL,
    PRIMARY KEY (order_id, sku)
  );`;

const MERGE = `ON CONFLICT (order_id, sku)
  DO UPDATE SET quantity = lines.quantity + excluded.quantity, total = lines.total + excluded.total`;

type Row = { id: string; paid: boolean; cancelled: boolean; total: number };

/** A shop's API. It is correct unless it is given a bug to plant. */
export function createApp(db: PGlite, gateway: Gateway, bug?: Bug): Hono {
  async function find(id: string): Promise<Row | undefined> {
    const { rows } = await db.query<Row>(
      "SELECT id, paid, cancelled, sum(total) AS total FROM orders JOIN lines ON order_id = id WHERE id = $1 GROUP BY id",
      [id],
    );
    return rows[0];
  }

  async function charge({ id, total }: Row): Promise<boolean> {
    for (let attempt = 1; attempt <= 3; attempt++) {
      try {
        await gateway.charge(bug === "new-key" ? `${id}:${attempt}` : id, total);
        return true;
      } catch {}
    }
    return false;
  }

  const app = new Hono();
  const withId = zValidator("param", z.object({ id: z.uuid() }));

  app.post("/orders", zValidator("json", Order), async (c) => {
    const { email, lines } = c.req.valid("json");
    const id = crypto.randomUUID();
    const insert = `INSERT INTO lines VALUES ($1, $2, $3, $4) ${bug === "repeated-sku" ? "" : MERGE}`;
    await db.transaction(async (tx) => {
      await tx.query("INSERT INTO orders (id, email) VALUES ($1, $2)", [id, email]);
      for (const { sku, quantity, cents } of lines)
        await tx.query(insert, [id, sku, quantity, quantity * cents]);
    });
    return c.json({ id }, 201);
  });

  app.post("/orders/:id/pay", withId, async (c) => {
    const order = await find(c.req.valid("param").id);
    if (!order) return c.notFound();
    if (order.cancelled && bug !== "pays-cancelled") return c.text("The order is cancelled.", 409);
    if (!(await charge(order))) return c.text("The payment failed.", 502);
    await db.query("UPDATE orders SET paid = true WHERE id = $1", [order.id]);
    return c.body(null, 204);
  });

  app.post("/orders/:id/cancel", withId, async (c) => {
    const order = await find(c.req.valid("param").id);
    if (!order) return c.notFound();
    // A charge that seemed to fail may have gone through, so an unpaid order is refunded too.
    if (order.paid || bug !== "trusts-failure") await gateway.refund(order.id);
    await db.query("UPDATE orders SET cancelled = true WHERE id = $1", [order.id]);
    return c.body(null, 204);
  });

  app.get("/revenue", async (c) => {
    const { rows } = await db.query<{ cents: number }>(
      "SELECT coalesce(sum(total), 0) AS cents FROM orders JOIN lines ON order_id = id WHERE paid AND NOT cancelled",
    );
    return c.json(rows[0]);
  });

  return app.onError((error, c) => c.text(error.message, 500));
}
