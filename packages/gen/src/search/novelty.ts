import type { Anatomy } from "../anatomy.js";
import { mix, type Random } from "../random.js";
import { Counter } from "./counter.js";

/** How many attempts the recent shares look back over. */
const MEMORY = 256;

/**
 * Keeps repeats from using up a run's tests. The easy way through a precondition is the empty tree with
 * ever new keys beside it, so an input is new only if the parameters that the precondition mentions are.
 */
export class Novelty {
  private readonly inputs = new Counter();
  private readonly cores = new Counter();
  private readonly mixed: boolean;
  private newInputs = 1;
  private newCores = 1;

  constructor(
    private readonly constrained: readonly boolean[],
    private readonly random: Random,
  ) {
    this.mixed = constrained.includes(true) && constrained.includes(false);
  }

  /** Notes an input, and says whether it is the first of its hash. */
  isFirst(hash: number): boolean {
    return this.inputs.add(hash) === 0;
  }

  /**
   * A `stale` input is not to count as a test. A `repeat` does, because new ones have become hard to find.
   * Where a method keeps those parameters on purpose, any other change makes an input new.
   */
  note({ hash, measures }: Anatomy, onPurpose: boolean): "new" | "repeat" | "stale" {
    const newInput = this.isFirst(hash);
    let core = 0;
    for (let at = 0; this.mixed && at < measures.length; at++)
      if (this.constrained[at]) core = mix(core, measures[at].hash);
    const newCore = newInput && (!this.mixed || this.cores.add(core) === 0);
    this.newInputs += (Number(newInput) - this.newInputs) / MEMORY;
    this.newCores += (Number(newCore) - this.newCores) / MEMORY;
    if (newCore || (newInput && onPurpose)) return "new";
    const stale = newInput ? this.newCores > 0.2 && this.random.chance(0.8) : this.newInputs > 0.3;
    return stale ? "stale" : "repeat";
  }
}
