// The cache is keyed by the document alone, so it answers any tenant once the owner has read.
import { PLANTED } from "../planted.js";

type Doc = { id: string; tenant: string; text: string };

export class Documents {
  readonly #rows = new Map<string, Doc>();
  readonly #cache = new Map<string, Doc>();
  create(tenant: string, text: string): Doc {
    const doc = { id: crypto.randomUUID(), tenant, text };
    this.#rows.set(doc.id, doc);
    return doc;
  }
  read(tenant: string, id: string): Doc | undefined {
    const cached = this.#cache.get(this.#key(tenant, id));
    if (cached) return cached;
    const doc = this.#rows.get(id);
    if (doc?.tenant !== tenant) return undefined;
    this.#cache.set(this.#key(tenant, id), doc);
    return doc;
  }
  remove(tenant: string, id: string): void {
    if (this.#rows.get(id)?.tenant !== tenant) return;
    this.#rows.delete(id);
    this.#cache.delete(this.#key(tenant, id));
  }
  #key(tenant: string, id: string): string {
    return PLANTED ? id : JSON.stringify([tenant, id]);
  }
}
