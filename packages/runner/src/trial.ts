// Runs single tests, and counts what comes of them.
import { type Input, type Subject, shrink } from "@pun-lang/gen";
import type { BulkOutcome, BulkTrial } from "@pun-lang/gen/internal";
import { type Code, Halt } from "@pun-lang/interpreter";
import {
  Examiner,
  type Ruling,
  SETTLE_SECONDS,
  TEST_STEPS,
  type Verdict,
} from "@pun-lang/interpreter/internal";
import type { Calls, Log } from "./calls.js";
import { SLOW_BULK_MS } from "./phases/limits.js";

export interface Broken extends Ruling {
  readonly verdict: false | Halt;
  /** JavaScript gave these answers. */
  readonly log: Log;
}

export class Trials {
  readonly discards: number[];
  skipped = 0;
  tooDeep = 0;
  /** This is the smallest of the inputs that were skipped. */
  smallestSkipped: { readonly input: Input; readonly size: number } | undefined;
  /** This many inputs would have given JavaScript an integer that a number cannot hold. */
  outOfRange = 0;
  /** The tests that counted took this many steps. */
  usefulSteps = 0;
  broken: Broken | undefined;
  private readonly examiner: Examiner;

  /** `subjectOf` gives a subject whose work is not the search's. */
  constructor(
    private readonly subject: Subject,
    subjectOf: () => Subject,
    private readonly code: Code,
    conjuncts: number,
    /** This is set if the property calls JavaScript. */
    readonly calls: Calls | undefined,
  ) {
    this.discards = new Array(conjuncts).fill(0);
    this.examiner = new Examiner(subject.machine, subject.goal, {
      run: (input, steps) => this.run(input, steps),
      shrink: (input, runsOut, effort) => shrink(subjectOf(), input, runsOut, { effort, reach: "local" }),
    });
  }

  /** Counts the steps beyond those that tests are given, and those of the tests that ran out. */
  get slowSteps(): number {
    return this.examiner.spent;
  }

  run(input: Input, steps: number): Verdict {
    this.calls?.begin(input);
    return this.subject.machine.run(this.code, input, steps);
  }

  /** Call after the last test. Gives the work that calls left running some time to finish, or to break the property. */
  settle(): void {
    const { calls } = this;
    const verdict = this.broken ? undefined : calls?.javascript.settle?.(SETTLE_SECONDS);
    if (calls && verdict) this.broken = { input: calls.input, verdict, steps: 0, cutShort: false, log: [] };
  }

  /** If it breaks the property, `broken` says how. It counts as no test, and to run out of anything is no failure. */
  testBulk({ input, steps, isLongest }: BulkTrial): BulkOutcome {
    const { calls, subject } = this;
    subject.trace.clear();
    const run = (): Verdict => this.run(input, steps);
    const [verdict, ms] = calls?.timed(run) ?? [run(), 0];
    const isTooDeep =
      verdict instanceof Halt && !isLongest && verdict.fault?.identity.startsWith("overflowed");
    if (verdict instanceof Halt && (verdict.cause !== "error" || verdict.fault?.costly || isTooDeep))
      return "slow";
    if (verdict === false || verdict instanceof Halt)
      this.broken = { input, verdict, steps: subject.machine.steps, cutShort: false, log: calls?.log ?? [] };
    return typeof verdict === "number" ? "rejected" : ms > SLOW_BULK_MS ? "slow" : "passed";
  }

  /** Says whether the input counts as a test. If it breaks the property, `broken` says how. */
  test(input: Input): boolean {
    const ruling = this.examiner.judge(input);
    const { verdict, isSlow, steps } = ruling;
    const cause = verdict instanceof Halt ? verdict.cause : undefined;
    if (isSlow) {
      this.skipped++;
      if (cause === "stack") this.tooDeep++;
      const { size } = this.subject.measure(input);
      if (size < (this.smallestSkipped?.size ?? Number.POSITIVE_INFINITY))
        this.smallestSkipped = { input, size };
    } else if (typeof verdict === "number") this.discards[verdict]++;
    else if (cause === "range") this.outOfRange++;
    else {
      this.usefulSteps += Math.min(steps, TEST_STEPS);
      if (verdict === false || verdict instanceof Halt)
        this.broken = { ...ruling, verdict, log: this.calls?.log ?? [] };
      return true;
    }
    return false;
  }
}
