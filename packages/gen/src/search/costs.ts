import type { Measure } from "../input/measure.js";

/** A test is costly if it takes this much more work than a few of the cheapest would. */
const COSTLY = 30_000;

/** Costly tests may always have this much work, and beyond it a quarter as much as all else has had. */
const ALLOWANCE = 3_000_000;
const MOST_DROPPED_IN_A_ROW = 50;

/** A bug may lie among the inputs that are dropped, so some are tested all the same: ever fewer, by this step. */
const PROBE_BACKOFF = 20;

type Bulk = Pick<Measure, "size" | "magnitude">;

const atLeast = (a: Bulk, b: Bulk): boolean => a.size >= b.size && a.magnitude >= b.magnitude;

/** Leans away from inputs like those that were costly, once those have had their share of the work. */
export class Costs {
  private spent = 0;
  private cheapest: number | undefined;
  private dropped = 0;
  private probes = 0;
  private sinceProbe = 0;
  /** An input is dropped if it is at least as bulky as one of these. */
  private front: Bulk[] = [];

  note({ size, magnitude }: Bulk, work: number, accepted: boolean): void {
    if (accepted) this.cheapest = Math.min(this.cheapest ?? work, work);
    if (work <= COSTLY + 4 * (this.cheapest ?? 0)) return;
    this.spent += work;
    // It is not known which measure was to blame, nor how far below it the cost sets in.
    const bulk = {
      size: Math.floor(size * 0.7),
      magnitude: magnitude > 1000 ? Math.sqrt(magnitude) : magnitude * 0.8,
    };
    if (!this.front.some((known) => atLeast(bulk, known)))
      this.front = [...this.front.filter((known) => !atLeast(known, bulk)), bulk];
  }

  /**
   * Tells whether to skip an input, given all the work done so far. If every input is costly, some are tested all the
   * same.
   */
  drop(bulk: Bulk, work: number): boolean {
    if (this.spent <= ALLOWANCE + (work - this.spent) / 4) return false;
    const isCostly = this.front.some((known) => atLeast(bulk, known));
    const probes = isCostly && ++this.sinceProbe > PROBE_BACKOFF * this.probes;
    if (probes) {
      this.probes++;
      this.sinceProbe = 0;
    }
    this.dropped = isCostly && !probes && this.dropped < MOST_DROPPED_IN_A_ROW ? this.dropped + 1 : 0;
    return this.dropped > 0;
  }
}
