// Has the host run single tests of a body, and judges what comes of them.
import type { Input } from "@pun-lang/gen";
import type { BulkOutcome, BulkTrial, Judgement, Problem } from "@pun-lang/gen/internal";
import { LONG_STEPS, TEST_STEPS } from "@pun-lang/interpreter/internal";
import { type Attempt, type Attempts, atOnce, type Failed } from "../phases/attempt.js";
import { SLOW_BULK_MS } from "../phases/limits.js";
import type { Tally } from "../phases/tally.js";
import { type Counterexample, simplestOutOfSteps } from "./simplest.js";

/** Once this many inputs have proved slow and not stuck, others that run out of steps are skipped unexamined. */
const MOST_EXAMINED = 8;

export interface Clocks {
  /** Starts to time a call. What it gives says how many milliseconds that has cost. */
  stopwatch(): () => number;
  /** Says whether so much of the time has gone. */
  isTimeUp(share?: number): boolean;
  /** Starts the clock for some shrinking. What it gives says when that has gone on too long. */
  startShrinking(): () => boolean;
}

export class BodyTrials<Fault> {
  discarded = 0;
  skipped = 0;
  /** The host says that tests have done this much work which took no steps. */
  unseenWork = 0;
  /** A test may take this many steps. The limit rises if many inputs need more. */
  steps = TEST_STEPS;
  failed: Failed<Fault> | undefined;
  /** An input that never ends is shrunk and confirmed on the way to finding that out. */
  diverged: Counterexample<Fault> | undefined;
  /** This is the input of the last test, as it ran. */
  completed: Input = [];
  /** These are the simplest inputs that were found to be slow and not stuck. */
  private slow: { readonly size: number; readonly magnitude: number }[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly tally: Tally,
    private readonly clocks: Clocks,
  ) {}

  /** If the input breaks the property, `failed` or `diverged` says how. An opaque input cannot be shrunk. */
  *test(input: Input, purpose: Attempt["purpose"], isOpaque = false): Attempts<Fault, Judgement> {
    const ran = yield { input, steps: this.steps, purpose };
    this.completed = ran.input ?? input;
    if ("unseenWork" in ran) this.unseenWork += ran.unseenWork ?? 0;
    switch (ran.kind) {
      case "passed":
        return "accepted";
      case "discarded":
        this.discarded++;
        return "rejected";
      case "failed":
        this.failed = ran;
        return "notable";
      case "out of steps":
        return yield* this.examine(this.completed, purpose === "given", isOpaque);
    }
  }

  /** Answers for an input that is not run. */
  skip(input: Input): Attempts<Fault, Judgement> {
    this.completed = input;
    return atOnce("rejected");
  }

  /**
   * The host lets a long list finish, and what that cost says whether a longer one is tried. Running out of steps even
   * so is no failure. Nor is an overflow, unless the list is the longest.
   */
  *testLongList({ input, steps, isLongest }: BulkTrial): Attempts<Fault, BulkOutcome> {
    const [elapsed, workBefore] = [this.clocks.stopwatch(), this.problem.work];
    const ran = yield { input, steps, purpose: "bulk" };
    const cost = this.problem.work - workBefore;
    if (ran.kind === "failed" && (isLongest || !ran.overflowed)) {
      this.failed = ran;
      this.steps = Math.max(this.steps, steps, cost);
    }
    if (ran.kind === "out of steps") this.skipped++;
    if (ran.kind === "discarded") return "rejected";
    return ran.kind === "passed" && cost <= steps && elapsed() < SLOW_BULK_MS ? "passed" : "slow";
  }

  /** Tells whether an input that ran out of steps is stuck, which is a failure, or is only slow, and is skipped. */
  private *examine(input: Input, isGiven: boolean, isOpaque: boolean): Attempts<Fault, Judgement> {
    const { problem, steps, slow } = this;
    const { size, magnitude } = problem.measure(input);
    const isExplained = slow.some((known) => 2 * size >= known.size && 2 * magnitude >= known.magnitude);
    if (isGiven || (!isExplained && slow.length < MOST_EXAMINED)) {
      const limits = { steps, interrupted: this.clocks.startShrinking() };
      const { last, ...simplest } = yield* simplestOutOfSteps<Fault>(problem, input, limits, !isOpaque);
      problem.trace.clear();
      if (last.kind === "out of steps" || last.kind === "failed") {
        this.diverged = { ...simplest, fault: last.fault, flaky: false };
        return "notable";
      }
      if (!isGiven) slow.push(problem.measure(simplest.input));
    }
    // Where most inputs are slow, it is the limit that is wrong.
    if (++this.skipped > this.tally.tests / 4 && steps < LONG_STEPS && !isGiven) {
      this.steps = 4 * steps;
      this.slow = [];
    }
    return "rejected";
  }
}
