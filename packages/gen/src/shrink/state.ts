import { SmallValues } from "../draw/small.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import { mended } from "../input/limits.js";
import type { Input } from "../input/measure.js";
import { compareInputs } from "../input/order.js";
import type { Steps } from "../input/steps.js";
import type { Problem } from "../problem.js";

/** Each input that it yields is answered by whether it fails. */
export type Trying<Result = void> = Steps<boolean, Result>;

export type Pass = (state: Shrinking) => Trying<unknown>;

/** This is thrown when shrinking has used up its effort. */
export const SPENT = Symbol("spent");

/** This holds the simplest failing input so far. Only `attempt` changes it, so no pass can make it worse. */
export class Shrinking {
  readonly small: SmallValues;
  private readonly refused = new Set<number>();

  constructor(
    readonly problem: Problem,
    public best: Anatomy,
    readonly spent: () => boolean,
    readonly without: readonly string[],
  ) {
    this.small = new SmallValues(problem);
  }

  *apply(passes: Readonly<Record<string, Pass>>): Trying {
    for (const [name, pass] of Object.entries(passes)) if (!this.without.includes(name)) yield* pass(this);
  }

  /** Tells whether the input fails. It need not be simpler. */
  *test(input: Input): Trying<boolean> {
    if (this.spent()) throw SPENT;
    return yield mended(input, this.problem.shapes);
  }

  /** Takes the input if it is simpler and fails too. */
  *attempt(proposed: Input): Trying<boolean> {
    const { problem, best, refused } = this;
    problem.charge("candidate");
    if (this.spent()) throw SPENT;
    const isWorthTrying = (one: Anatomy): boolean =>
      one.whole && (one.ordinary || !best.ordinary) && !refused.has(one.hash) && compareInputs(one, best) < 0;
    const asProposed = problem.anatomy(mended(proposed, problem.shapes));
    if (!isWorthTrying(asProposed)) return false;
    const input = problem.asItRuns(asProposed.input);
    const anatomy = input === asProposed.input ? asProposed : problem.anatomy(input);
    if ((anatomy === asProposed || isWorthTrying(anatomy)) && (yield input)) this.best = anatomy;
    else refused.add(asProposed.hash).add(anatomy.hash);
    return this.best === anatomy;
  }

  /** Offers each part in turn to a pass, and again for as long as the pass makes progress with it. */
  *eachPart(candidates: (part: Part, from: Anatomy) => Iterable<Input>): Trying {
    for (let index = 0; index < this.best.parts.length; index++)
      if (yield* this.first(candidates(this.best.parts[index], this.best))) index--;
  }

  /** Takes the first candidate that will do. */
  *first(candidates: Iterable<Input>): Trying<boolean> {
    for (const input of candidates) if (yield* this.attempt(input)) return true;
    return false;
  }
}
