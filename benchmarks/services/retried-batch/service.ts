// A retry resumes a batch, but makes each key from the place in what is left, so it pays one person's wage under another's key.
import { PLANTED } from "../planted.js";

export class Bank {
  readonly paid = new Map<string, number>();
  async pay(key: string, cents: number): Promise<void> {
    if (!this.paid.has(key)) this.paid.set(key, cents);
  }
}

/** Says whether every wage was paid. */
export async function payAll(wages: readonly number[], bank: Bank): Promise<boolean> {
  let done = 0;
  for (let attempt = 1; attempt <= 3; attempt++) {
    try {
      for (const [at, cents] of wages.slice(done).entries()) {
        await bank.pay(`wage-${PLANTED ? at : done}`, cents);
        done++;
      }
      return true;
    } catch {}
  }
  return false;
}
