// A holder whose lease has run out can still release the lock, which by then is another's.
import { PLANTED } from "../planted.js";

export const LEASE_MS = 30_000;

export class Locks {
  #now = 0;
  readonly #leases = new Map<string, { token: string; until: number }>();
  acquire(name: string): { name: string; token: string; until: number } | undefined {
    if ((this.#leases.get(name)?.until ?? 0) > this.#now) return undefined;
    const lease = { name, token: crypto.randomUUID(), until: this.#now + LEASE_MS };
    this.#leases.set(name, lease);
    this.#issued.set(lease.token, name);
    return lease;
  }
  release(token: string): void {
    const name = this.#issued.get(token);
    if (name === undefined) return;
    this.#issued.delete(token);
    if (PLANTED || this.#leases.get(name)?.token === token) this.#leases.delete(name);
  }
  advance(ms: number): void {
    this.#now += Math.max(0, ms);
  }
  get now(): number {
    return this.#now;
  }
  readonly #issued = new Map<string, string>();
}
