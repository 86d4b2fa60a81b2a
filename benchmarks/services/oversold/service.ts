// After two conflicts, a sale gives up on the conditional write, and writes whatever is there.
import { PLANTED } from "../planted.js";
import type { Store } from "../store.js";

export async function sell(seats: number, store: Store<number>): Promise<number> {
  for (let attempt = 1; attempt <= 3; attempt++) {
    const left = (await store.get("seats")) ?? 0;
    if (left < seats) return 0;
    if (PLANTED && attempt === 3) {
      await store.set("seats", left - seats);
      return seats;
    }
    if (await store.swap("seats", left, left - seats)) return seats;
  }
  return 0;
}
