/** After this many repeats there seem to be no new inputs, and repeats count as tests. */
const MOST_REPEATS = 200;

/** Each new input cancels this many repeats. */
const CANCELLED = 20;

/** So many vacuous passes count as one test. A run then ends even if they are nearly all that there is. */
const VACUOUS_PER_TEST = 10;

/** The hashes of this many inputs are kept for good, which is more than a batch or a run of the usual length has. */
const KEPT_FOR_GOOD = 2 ** 18;

/** Each later hash takes one of `2 ** SLOT_BITS` slots from whichever had it. So a long run forgets, and does not grow. */
const SLOT_BITS = 20;

const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);

/** An empty slot holds a hash that belongs in another. */
const emptySlots = (): Int32Array => new Int32Array(2 ** SLOT_BITS).fill(1, 0, 1);

/** Decides which inputs count as tests. */
export class TestCounter {
  /** This many different inputs have met the precondition. One that was forgotten counts again. */
  distinct = 0;
  private readonly first = new Set<number>();
  private later: Int32Array | undefined;
  private repeats = 0;
  private vacuous = 0;

  has(hash: number): boolean {
    return this.first.has(hash) || this.later?.[slotOf(hash)] === (hash | 0);
  }

  /** The hash must be new. */
  add(hash: number): void {
    if (this.distinct++ < KEPT_FOR_GOOD) this.first.add(hash);
    else {
      this.later ??= emptySlots();
      this.later[slotOf(hash)] = hash;
    }
    this.repeats = Math.max(0, Math.min(this.repeats, MOST_REPEATS) - CANCELLED);
  }

  countRepeat(): boolean {
    return ++this.repeats > MOST_REPEATS;
  }

  countVacuous(): boolean {
    return ++this.vacuous % VACUOUS_PER_TEST === 0;
  }
}
