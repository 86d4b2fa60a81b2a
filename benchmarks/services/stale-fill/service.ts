// A slow read fills the cache after a write has emptied it.
import { PLANTED } from "../planted.js";
import type { Store } from "../store.js";

export class Prices {
  readonly #cache = new Map<string, number | undefined>();
  readonly #db: Store<number>;
  #writes = 0;
  constructor(db: Store<number>) {
    this.#db = db;
  }
  async get(sku: string): Promise<number | undefined> {
    if (this.#cache.has(sku)) return this.#cache.get(sku);
    const writes = this.#writes;
    const price = await this.#db.get(sku);
    if (PLANTED || writes === this.#writes) this.#cache.set(sku, price);
    return price;
  }
  async set(sku: string, price: number): Promise<void> {
    try {
      await this.#db.set(sku, price);
    } finally {
      this.#writes++;
      this.#cache.delete(sku);
    }
  }
}
