// Runs single tests, and counts what comes of them.
import type { Input, Subject } from "@pun-lang/gen";
import { type Code, Halt } from "@pun-lang/interpreter";
import type { Calls, Log } from "./calls.js";
import { type Examined, Examiner } from "./divergence.js";
import { LONG_STEPS, ranOut, SHORT_STEPS, TEST_STEPS, type Verdict } from "./steps.js";

export interface Compiled {
  readonly test: Code;
  readonly conclusion: Code;
}

export interface Broken extends Examined {
  readonly verdict: false | Halt;
  /** What JavaScript answered. */
  readonly log: Log;
}

export class Trials {
  readonly discards: number[];
  skipped = 0;
  tooDeep = 0;
  /** Inputs that would have given JavaScript an integer that a number cannot hold. */
  outOfRange = 0;
  /** The steps of the tests that counted. */
  usefulSteps = 0;
  broken: Broken | undefined;
  private overtime = 0;
  private limit = TEST_STEPS;
  private finished = 0;
  private readonly examiner: Examiner;

  constructor(
    private readonly subject: Subject,
    private readonly code: Compiled,
    conjuncts: number,
    /** Set if the property calls JavaScript. */
    readonly calls: Calls | undefined,
  ) {
    this.discards = new Array(conjuncts).fill(0);
    this.examiner = new Examiner(subject, (input, steps) => this.run(input, steps));
  }

  /** Steps beyond those that tests are given, and those of the tests that ran out. */
  get slowSteps(): number {
    return this.overtime + this.examiner.spent;
  }

  run(input: Input, steps: number): Verdict {
    this.calls?.begin();
    return this.subject.machine.run(this.code.test, input, steps);
  }

  /** Whether the input counts as a test. If it breaks the property, `broken` says how. */
  test(input: Input, meetsPrecondition = false): boolean {
    const { examiner } = this;
    const { machine } = this.subject;
    this.calls?.begin();
    const code = meetsPrecondition ? this.code.conclusion : this.code.test;
    const usual = Math.min(this.limit, Math.max(SHORT_STEPS, (8 * this.usefulSteps) / (this.finished || 1)));
    // No input is waited for if it is proved to loop, or if the program is known to be slow in the same place.
    const waits = !examiner.knowsSlowness && !examiner.isSuspicious;
    let verdict = machine.run(code, input, waits ? this.limit : usual);
    if (!waits && ranOut(verdict) && !examiner.excusesLastRun() && !examiner.catchesLoop(input, usual)) {
      this.subject.trace.clear();
      this.calls?.begin();
      verdict = machine.run(code, input, this.limit);
    }
    const { steps } = machine;
    if (steps > TEST_STEPS || ranOut(verdict)) this.overtime += steps;
    if (!ranOut(verdict)) return this.record(input, verdict, steps);
    if (!examiner.excusesLastRun()) {
      for (const examined of examiner.examine(input, usual)) {
        // If nothing has finished yet, every input may be this slow, and skipping them all would test nothing.
        if (this.finished === 0) this.limit = Math.min(LONG_STEPS, Math.max(this.limit, 4 * examined.steps));
        const counts = this.record(examined.input, examined.verdict, examined.steps, examined.cutShort);
        if (this.broken || examined.input === input) return counts;
      }
    }
    this.skipped++;
    if (verdict.cause === "stack") this.tooDeep++;
    return false;
  }

  private record(input: Input, verdict: Verdict, steps: number, cutShort = false): boolean {
    if (typeof verdict === "number") {
      this.discards[verdict]++;
      return false;
    }
    if (verdict instanceof Halt && verdict.cause === "range") {
      this.outOfRange++;
      return false;
    }
    this.finished++;
    this.usefulSteps += Math.min(steps, TEST_STEPS);
    if (verdict === false || verdict instanceof Halt)
      this.broken = { input, verdict, steps, cutShort, log: this.calls?.log ?? [] };
    return true;
  }
}
