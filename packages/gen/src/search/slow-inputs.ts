import type { Measure } from "../input/measure.js";

/** A test counts as slow if it takes this many steps more than a few of the quickest would. */
const SLOW_STEPS = 30_000;

/** Slow tests may always have this much work, and beyond it a quarter as much as all else has had. */
const ALLOWANCE = 3_000_000;
const MOST_DROPPED_IN_A_ROW = 50;

/** A loop or a bug may lie among the avoided inputs, so some are tested all the same: ever fewer, by this step. */
const PROBE_BACKOFF = 20;

type Bulk = Pick<Measure, "size" | "magnitude">;

const atLeast = (a: Bulk, b: Bulk): boolean => a.size >= b.size && a.magnitude >= b.magnitude;

/** Leans away from inputs like those that were slow, once slow ones have had their share of the work. */
export class SlowInputs {
  private spent = 0;
  private quickest: number | undefined;
  private dropped = 0;
  private probes = 0;
  private sinceProbe = 0;
  /** The least bulky of the inputs to avoid. */
  private front: Bulk[] = [];

  note({ size, magnitude }: Bulk, steps: number, accepted: boolean): void {
    if (accepted) this.quickest = Math.min(this.quickest ?? steps, steps);
    if (steps <= SLOW_STEPS + 4 * (this.quickest ?? 0)) return;
    this.spent += steps;
    // It is not known which measure was to blame, nor how far below it the cost sets in.
    const bulk = {
      size: Math.floor(size * 0.7),
      magnitude: magnitude > 1000 ? Math.sqrt(magnitude) : magnitude * 0.8,
    };
    if (this.front.some((known) => atLeast(bulk, known))) return;
    this.front = [...this.front.filter((known) => !atLeast(known, bulk)), bulk];
  }

  /** `work` is all that has been done. If every input is slow, some have to be tested all the same. */
  avoids(bulk: Bulk, work: number): boolean {
    if (this.spent <= ALLOWANCE + (work - this.spent) / 4) return false;
    const avoided = this.front.some((known) => atLeast(bulk, known));
    const probes = avoided && ++this.sinceProbe > PROBE_BACKOFF * this.probes;
    if (probes) [this.probes, this.sinceProbe] = [this.probes + 1, 0];
    const drops = avoided && !probes && this.dropped < MOST_DROPPED_IN_A_ROW;
    this.dropped = drops ? this.dropped + 1 : 0;
    return drops;
  }
}
