// Runs single tests, and tells a slow input from one that is stuck.
import { type Input, type Subject, shrink } from "@pun-lang/gen";
import { type Code, Halt, type Value } from "@pun-lang/interpreter";

/** A little over a million, so that a recursion a million deep has room for what surrounds it. */
export const TEST_STEPS = 1_100_000;

/** For the simplest input that runs out of a test's steps. */
export const LONG_STEPS = 100_000_000;

/** Each candidate that still runs out costs a test's whole limit. */
const SLOW_SHRINK_EFFORT = 300 * TEST_STEPS;
const MAX_EXAMINATIONS = 3;

/** True or false, the index of the conjunct that rejected the input, or why there is no answer. */
export type Verdict = Value | Halt;

const ranOut = (verdict: Verdict): verdict is Halt => verdict instanceof Halt && verdict.cause !== "error";

export interface Compiled {
  readonly test: Code;
  readonly conclusion: Code;
}

export interface Broken {
  readonly input: Input;
  readonly verdict: false | Halt;
  readonly steps: number;
  readonly cutShort: boolean;
}

let hasDeepStack: boolean | undefined;

/** Whether this thread can recurse as deeply as a test has steps. A browser's cannot. */
function stackIsDeep(): boolean {
  const descend = (depth: number): number => (depth === 0 ? 0 : 1 + descend(depth - 1));
  try {
    hasDeepStack ??= descend(TEST_STEPS) > 0;
  } catch {
    hasDeepStack = false;
  }
  return hasDeepStack;
}

export class Trials {
  readonly discards: number[];
  skipped = 0;
  tooDeep = 0;
  /** Steps beyond those that tests are given, and those of the tests that ran out. */
  slowSteps = 0;
  /** The steps of the tests that counted. */
  usefulSteps = 0;
  broken: Broken | undefined;
  private limit = TEST_STEPS;
  private finished = 0;
  private readonly slowInputs: Input[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly code: Compiled,
    conjuncts: number,
  ) {
    this.discards = new Array(conjuncts).fill(0);
  }

  run(input: Input, steps: number): Verdict {
    return this.subject.machine.run(this.code.test, input, steps);
  }

  /** Whether the input counts as a test. If it breaks the property, `broken` says how. */
  test(input: Input, meetsPrecondition = false): boolean {
    const verdict = this.subject.machine.run(
      meetsPrecondition ? this.code.conclusion : this.code.test,
      input,
      this.limit,
    );
    if (!ranOut(verdict)) return this.record(input, verdict);
    const { machine } = this.subject;
    this.slowSteps += machine.steps;
    // Once the program is known to be slow, only a simpler input is reason to look again.
    const known = this.slowInputs.some((slow) => this.subject.compare(slow, input) <= 0);
    if (!known && this.slowInputs.length < MAX_EXAMINATIONS && this.examine(input)) return true;
    this.skipped++;
    if (verdict.cause === "stack") this.tooDeep++;
    return false;
  }

  private record(input: Input, verdict: Verdict): boolean {
    const { steps } = this.subject.machine;
    if (steps > TEST_STEPS) this.slowSteps += steps;
    if (typeof verdict === "number") {
      this.discards[verdict]++;
      return false;
    }
    this.finished++;
    this.usefulSteps += Math.min(steps, TEST_STEPS);
    if (verdict === false || verdict instanceof Halt)
      this.broken = { input, verdict, steps, cutShort: false };
    return true;
  }

  /** Decides whether an input that ran out is stuck. True if that, or a longer run, gave a test. */
  private examine(first: Input): boolean {
    const { subject } = this;
    const { machine, work } = subject;
    let [input, cutShort, longestFinished] = [first, false, 0];
    // Many inputs are only a little too slow, and then there is no need to shrink.
    let verdict = this.run(input, 8 * this.limit);
    if (ranOut(verdict)) {
      const runsOut = (candidate: Input): boolean => {
        if (ranOut(this.run(candidate, this.limit))) return true;
        longestFinished = Math.max(longestFinished, machine.steps);
        return false;
      };
      ({ input, cutShort } = shrink(subject, first, runsOut, { effort: SLOW_SHRINK_EFFORT, reach: "local" }));
      verdict = this.run(input, LONG_STEPS);
    }
    const { steps } = machine;
    this.slowSteps += subject.work - work;
    subject.work = work;
    this.slowInputs.push(input);
    if (!ranOut(verdict)) {
      // If nothing has finished yet, every input may be this slow, and skipping them all would test nothing.
      if (this.finished === 0) this.limit = Math.min(LONG_STEPS, Math.max(this.limit, 4 * steps));
      return this.record(input, verdict) && (input === first || this.broken !== undefined);
    }
    // A stack can give out before the steps do. That shows no loop if the stack is small, or if simpler
    // inputs came close and finished.
    if (verdict.cause === "stack" && (longestFinished > steps / 4 || !stackIsDeep())) return false;
    this.broken = { input, verdict, steps, cutShort };
    return true;
  }
}
