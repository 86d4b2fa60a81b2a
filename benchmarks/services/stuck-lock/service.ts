// The lock is freed after a failure, unless the report of that failure fails too.
import { PLANTED } from "../planted.js";

export class Backend {
  readonly log: string[] = [];
  async upload(name: string): Promise<void> {
    this.log.push(`uploaded ${name}`);
  }
  async report(name: string): Promise<void> {
    this.log.push(`failed ${name}`);
  }
}

export class Exporter {
  readonly locked = new Set<string>();
  readonly #backend: Backend;
  constructor(backend: Backend) {
    this.#backend = backend;
  }
  async run(name: string): Promise<void> {
    if (this.locked.has(name)) return;
    this.locked.add(name);
    try {
      await this.#backend.upload(name);
    } catch {
      await this.#backend.report(name);
    } finally {
      if (!PLANTED) this.locked.delete(name);
    }
    if (PLANTED) this.locked.delete(name);
  }
}
