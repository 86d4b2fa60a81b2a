import type { Hono } from "hono";
import type { Order } from "./app.js";

/** Calls the API in the same process, with no socket. */
export class Client {
  readonly #app: Hono;

  constructor(app: Hono) {
    this.#app = app;
  }

  async place(order: Order): Promise<{ id: string }> {
    const headers = { "content-type": "application/json" };
    const response = await this.#app.request("/orders", {
      method: "POST",
      headers,
      body: JSON.stringify(order),
    });
    if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
    return response.json();
  }

  /** Says whether the order is now paid. */
  pay(id: string): Promise<boolean> {
    return this.#post(id, "pay");
  }

  /** Says whether the order is now cancelled. */
  cancel(id: string): Promise<boolean> {
    return this.#post(id, "cancel");
  }

  async revenue(): Promise<number> {
    const response = await this.#app.request("/revenue");
    return (await response.json()).cents;
  }

  async #post(id: string, action: string): Promise<boolean> {
    const response = await this.#app.request(`/orders/${encodeURIComponent(id)}/${action}`, {
      method: "POST",
    });
    return response.ok;
  }
}
