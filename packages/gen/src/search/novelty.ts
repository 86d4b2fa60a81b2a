import type { Anatomy } from "../anatomy.js";
import { mix, type Random } from "../random.js";

/** How many attempts the recent shares look back over. */
const MEMORY = 256;

/**
 * Keeps repeats from using up a run's tests. The easy way through a precondition is the empty tree with
 * ever new keys beside it, so an input is new only if the parameters that the precondition mentions are.
 */
export class Novelty {
  private readonly inputs = new Set<number>();
  private readonly cores = new Set<number>();
  private readonly mixed: boolean;
  private newInputs = 1;
  private newCores = 1;

  constructor(
    private readonly constrained: readonly boolean[],
    private readonly random: Random,
  ) {
    this.mixed = constrained.includes(true) && constrained.includes(false);
  }

  /** A `stale` input is not to count as a test. A `repeat` does, because new ones have become hard to find. */
  note({ hash, measures }: Anatomy, deliberate: boolean): "new" | "repeat" | "stale" {
    const newInput = isAdded(this.inputs, hash);
    let core = 0;
    for (let at = 0; this.mixed && at < measures.length; at++)
      if (this.constrained[at]) core = mix(core, measures[at].hash);
    const newCore = newInput && (!this.mixed || isAdded(this.cores, core));
    this.newInputs += (Number(newInput) - this.newInputs) / MEMORY;
    this.newCores += (Number(newCore) - this.newCores) / MEMORY;
    if (newCore || (newInput && deliberate)) return "new";
    const stale = newInput ? this.newCores > 0.2 && this.random.chance(0.8) : this.newInputs > 0.3;
    return stale ? "stale" : "repeat";
  }
}

function isAdded(set: Set<number>, hash: number): boolean {
  // A hash of 31 bits is a small integer to every engine, which a set holds without allocating.
  const { size } = set;
  return set.add(hash >> 1).size > size;
}
