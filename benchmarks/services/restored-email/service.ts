// A deleted account is restored without a look at whether its address has been taken since.
import { PLANTED } from "../planted.js";

export class Accounts {
  readonly #rows = new Map<string, { email: string; deleted: boolean }>();
  register(email: string): { id: string } | undefined {
    if (this.emails().includes(email)) return undefined;
    const id = crypto.randomUUID();
    this.#rows.set(id, { email, deleted: false });
    return { id };
  }
  remove(id: string): void {
    const account = this.#rows.get(id);
    if (account) account.deleted = true;
  }
  restore(id: string): void {
    const account = this.#rows.get(id);
    if (account && (PLANTED || !this.emails().includes(account.email))) account.deleted = false;
  }
  emails(): string[] {
    return [...this.#rows.values()].filter(({ deleted }) => !deleted).map(({ email }) => email);
  }
}
