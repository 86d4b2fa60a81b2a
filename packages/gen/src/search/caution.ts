import type { Anatomy } from "../anatomy.js";

/** A test of more steps counts as costly. */
export const COSTLY_STEPS = 100_000;

/** Costly tests may always have this much work, and beyond it as much as the others have had. */
const ALLOWANCE = 3_000_000;
const MOST_DROPPED_IN_A_ROW = 50;

/** A loop or a bug may lie among the avoided inputs, so some are tested all the same: ever fewer, by this step. */
const PROBE_BACKOFF = 3;

interface Bulk {
  readonly size: number;
  readonly magnitude: number;
}

function bulkOf({ size, integers }: Anatomy): Bulk {
  return {
    size,
    magnitude: integers.reduce<number>((most, value) => Math.max(most, Math.abs(Number(value))), 0),
  };
}

const atLeast = (a: Bulk, b: Bulk): boolean => a.size >= b.size && a.magnitude >= b.magnitude;

/** Leans away from inputs like those that were slow, once slow ones have had their share of the work. */
export class Caution {
  private spent = 0;
  private dropped = 0;
  private probes = 0;
  private sinceProbe = 0;
  /** The least bulky of the inputs to avoid. */
  private front: Bulk[] = [];

  note(anatomy: Anatomy, steps: number): void {
    this.spent += steps;
    // It is not known which measure was to blame, nor how far below it the cost sets in.
    const { size, magnitude } = bulkOf(anatomy);
    const bulk = {
      size: Math.floor(size * 0.7),
      magnitude: magnitude > 1000 ? Math.sqrt(magnitude) : magnitude * 0.8,
    };
    if (this.front.some((known) => atLeast(bulk, known))) return;
    this.front = [...this.front.filter((known) => !atLeast(known, bulk)), bulk];
  }

  /** `work` is all that has been done, the costly tests included. */
  isWary(work: number): boolean {
    return this.spent > ALLOWANCE + (work - this.spent);
  }

  /** If every input is costly, some have to be tested all the same. */
  drops(anatomy: Anatomy): boolean {
    const bulk = bulkOf(anatomy);
    const avoided = this.front.some((known) => atLeast(bulk, known));
    const probes = avoided && ++this.sinceProbe > PROBE_BACKOFF * this.probes;
    if (probes) [this.probes, this.sinceProbe] = [this.probes + 1, 0];
    const drops = avoided && !probes && this.dropped < MOST_DROPPED_IN_A_ROW;
    this.dropped = drops ? this.dropped + 1 : 0;
    return drops;
  }
}
