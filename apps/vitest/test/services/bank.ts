// Plain numbers, and methods that throw. The bug: a transfer to a closed account loses the money.
import { randomInt } from "node:crypto";
import type { Int } from "pun-lang/test";

export class Bank {
  readonly #balances = new Map<number, number>();
  readonly #closed = new Set<number>();
  readonly #isMended: boolean;
  #next = randomInt(10 ** 11, 10 ** 12);

  constructor(isMended: boolean) {
    this.#isMended = isMended;
  }
  open(): number {
    this.#balances.set(++this.#next, 0);
    return this.#next;
  }
  balance(account: number): number {
    const balance = this.#balances.get(account);
    if (balance === undefined) throw new RangeError("No such account");
    return balance;
  }
  deposit(account: number, amount: Int): void {
    if (!Number.isInteger(amount) || amount > 2 ** 31) throw new TypeError("This is no Int");
    if (amount <= 0) throw new RangeError("Not an amount");
    this.#balances.set(account, this.balance(account) + amount);
  }
  transfer(from: number, to: number, amount: Int): void {
    if (amount <= 0 || this.balance(from) < amount) throw new RangeError("Not covered");
    if (this.#isMended || !this.#closed.has(to)) this.#balances.set(to, this.balance(to) + amount);
    this.#balances.set(from, this.balance(from) - amount);
  }
  close(account: number): void {
    if (this.balance(account) > 0) throw new RangeError("Not empty");
    this.#balances.delete(account);
    this.#closed.add(account);
  }
  get held(): number {
    return [...this.#balances.values()].reduce((sum, balance) => sum + balance, 0);
  }
}
