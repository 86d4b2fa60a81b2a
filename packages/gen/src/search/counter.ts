/** After this many repeats there seem to be no new inputs, and repeats count as tests. */
const MOST_REPEATS = 200;

/** Each new input cancels this many repeats. */
const CANCELLED = 20;

/** So many vacuous passes count as one test. A run then ends even if they are nearly all that there is. */
const VACUOUS_PER_TEST = 10;

/** Decides which inputs count as tests. */
export class TestCounter {
  private readonly tested = new Set<number>();
  private repeats = 0;
  private vacuous = 0;

  /** This many different inputs have met the precondition. */
  get distinct(): number {
    return this.tested.size;
  }

  has(hash: number): boolean {
    return this.tested.has(hash);
  }

  add(hash: number): void {
    this.tested.add(hash);
    this.repeats = Math.max(0, Math.min(this.repeats, MOST_REPEATS) - CANCELLED);
  }

  countRepeat(): boolean {
    return ++this.repeats > MOST_REPEATS;
  }

  countVacuous(): boolean {
    return ++this.vacuous % VACUOUS_PER_TEST === 0;
  }
}
