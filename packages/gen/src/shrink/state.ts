import { SmallValues } from "../draw/small.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { compareInputs } from "../input/order.js";
import type { Subject } from "../subject/subject.js";

/** Thrown when shrinking has used up its effort. */
export const SPENT = Symbol("spent");

const WORK_PER_CANDIDATE = 300;

/** The simplest failing input so far. Only `attempt` changes it, so no pass can make it worse. */
export class Shrinking {
  readonly small: SmallValues;
  private readonly refused = new Set<number>();

  constructor(
    readonly subject: Subject,
    public best: Anatomy,
    /** Runs an input on the subject's machine. */
    readonly fails: (input: Input) => boolean,
    readonly spent: () => boolean,
  ) {
    this.small = new SmallValues(subject);
  }

  /** Whether the input fails. It need not be simpler. */
  test(input: Input): boolean {
    const { subject } = this;
    if (this.spent()) throw SPENT;
    const fails = this.fails(input);
    subject.work += subject.machine.steps;
    return fails;
  }

  /** Takes the input if it is simpler and fails too. */
  attempt(input: Input | undefined): boolean {
    const { subject } = this;
    subject.work += WORK_PER_CANDIDATE;
    if (this.spent()) throw SPENT;
    const anatomy = input && subject.anatomy(input);
    if (
      !anatomy?.whole ||
      (!subject.admits(anatomy) && subject.admits(this.best)) ||
      this.refused.has(anatomy.hash) ||
      compareInputs(anatomy, this.best) >= 0
    )
      return false;
    if (!this.test(anatomy.input)) {
      this.refused.add(anatomy.hash);
      return false;
    }
    this.best = anatomy;
    return true;
  }

  /** Offers each part in turn to a pass, and again for as long as the pass makes progress with it. */
  eachPart(candidates: (part: Part, from: Anatomy) => Iterable<Input | undefined>): void {
    for (let index = 0; index < this.best.parts.length; index++) {
      if (this.first(candidates(this.best.parts[index], this.best))) index--;
    }
  }

  /** Takes the first candidate that will do. */
  first(candidates: Iterable<Input | undefined>): boolean {
    for (const input of candidates) if (this.attempt(input)) return true;
    return false;
  }
}
