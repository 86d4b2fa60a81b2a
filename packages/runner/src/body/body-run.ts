// The test loop for a body.
import type { Input } from "@pun-lang/gen";
import {
  bulkTrials,
  Explorer,
  type Judgement as Outcome,
  type Problem,
  spaceOfShapes,
} from "@pun-lang/gen/internal";
import { LONG_STEPS, TEST_STEPS } from "@pun-lang/interpreter/internal";
import { type Batch, FEW } from "../batch.js";
import { LEAST_TESTS_FOR_BULK, SLOW_BULK_MS } from "../bulk.js";
import { DEFAULT_TESTS } from "../options.js";
import type { Failure } from "../result.js";
import { type Attempt, type Attempts, answering, type Failed } from "./attempt.js";
import { type Simplest, simplestFailure, simplestOutOfSteps } from "./simplest.js";

export interface Given {
  readonly input: Input;
  readonly foundBy: "memory" | "example";
  /** Whether it only stands for arguments that the engine could not have drawn. */
  readonly isOpaque?: boolean;
}

export interface BodyRunOptions {
  readonly seed: string;
  /** Without it, the run goes on while it finds new behaviour. */
  readonly tests: number | undefined;
  readonly given: readonly Given[];
  /** More than a call may have arguments. */
  readonly longest: number;
  /** Starts to time a call. What it gives says how many milliseconds that has cost. */
  stopwatch(): () => number;
  /** Whether so much of the time has gone. */
  isTimeUp(share?: number): boolean;
  /** Starts the clock for some shrinking. What it gives says when that has gone on too long. */
  startShrinking(): () => boolean;
}

export interface Found<Fault> extends Simplest<Fault> {
  readonly foundBy: Failure["foundBy"];
}

export interface Checked<Fault> extends Pick<Batch, "end" | "tests" | "skipped" | "hashes"> {
  readonly discarded: number;
  readonly sinceDiscovery: number;
  readonly found: Found<Fault> | undefined;
}

/** A run without a number of tests makes this many, and ends once so many in a row have made no progress. */
const [LEAST_TESTS, PATIENCE] = [1000, 500];

/** The attempts that may give no test: this many, and more for each test that there is. */
const [BASE_EFFORT, EFFORT_PER_TEST] = [50_000, 50];

const MOST_EXAMINED = 8;

/** A slow body gets its long lists after this share of its time, even if it has had few tests. */
const SHARE_BEFORE_BULK = 0.5;

export class BodyRun<Fault> {
  private tests = 0;
  private discarded = 0;
  private skipped = 0;
  private readonly hashes = new Set<number>();
  /** Of the first inputs that passed. If the simplest failure is among them, earlier calls have left some state. */
  private readonly passed = new Set<number>();
  private steps = TEST_STEPS;
  /** The simplest inputs that were found to be slow and not stuck. */
  private slow: { readonly size: number; readonly magnitude: number }[] = [];
  private failed: Failed<Fault> | undefined;
  private diverged: Simplest<Fault> | undefined;
  private foundBy: Failure["foundBy"] = "exhaustive";
  private isOpaque = false;
  private explorer: Explorer | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly options: BodyRunOptions,
  ) {}

  *check(): Attempts<Fault, Checked<Fault>> {
    let end = (yield* this.tryGiven()) ? "failed" : yield* this.search();
    if (end !== "failed" && (yield* this.test([], "settle")) === "notable") end = "failed";
    const { problem, failed, tests, discarded, skipped, foundBy } = this;
    const limits = { steps: 3 * this.steps, interrupted: this.options.startShrinking() };
    const simplest = failed ? yield* simplestFailure(problem, failed, limits, !this.isOpaque) : this.diverged;
    const hadPassed = simplest !== undefined && this.passed.has(problem.measure(simplest.input).hash);
    return {
      end,
      tests,
      discarded,
      skipped,
      hashes: Uint32Array.from(this.hashes),
      sinceDiscovery: this.explorer?.sinceDiscovery ?? tests,
      found: simplest && { ...simplest, foundBy, flaky: simplest.flaky || hadPassed },
    };
  }

  private *tryGiven(): Attempts<Fault, boolean> {
    for (const { input, foundBy, isOpaque = false } of this.options.given) {
      [this.foundBy, this.isOpaque] = [foundBy, isOpaque];
      const outcome = yield* this.test(input, "given");
      if (outcome === "accepted" && !isOpaque) this.passed.add(this.problem.measure(input).hash);
      if (outcome !== "notable") continue;
      this.tests = 1;
      return true;
    }
    [this.foundBy, this.isOpaque, this.discarded, this.skipped] = ["exhaustive", false, 0, 0];
    return false;
  }

  private *search(): Attempts<Fault, Batch["end"]> {
    const { problem, options } = this;
    const space = spaceOfShapes(problem.shapes);
    if (space.count > Math.min(options.tests ?? DEFAULT_TESTS, 1e7)) return yield* this.explore();
    for (let at = 0; at < space.count; at++) {
      if (at > 0 && options.isTimeUp()) return "stop";
      const outcome = yield* this.test(space.at(at), "search");
      if (outcome !== "rejected") this.count(at);
      if (outcome === "notable") return "failed";
    }
    return "exhaustive";
  }

  private *explore(): Attempts<Fault, Batch["end"]> {
    const { seed, given, tests: wanted, isTimeUp } = this.options;
    const corpus = given.flatMap(({ input, foundBy, isOpaque }) =>
      foundBy === "example" && !isOpaque ? [input] : [],
    );
    const explorer = new Explorer(this.problem, { seed, corpus });
    this.explorer = explorer;
    const test = (input: Input): Attempts<Fault, Outcome> => this.test(input, "search");
    let awaitsBulk = (wanted ?? DEFAULT_TESTS) >= LEAST_TESTS_FOR_BULK;
    for (let attempts = 0; this.tests < (wanted ?? DEFAULT_TESTS); attempts++) {
      if (wanted === undefined && this.tests >= LEAST_TESTS && explorer.sinceProgress > PATIENCE) break;
      if (explorer.finished || attempts > BASE_EFFORT + EFFORT_PER_TEST * this.tests) return "effort";
      if (this.tests + this.discarded > 0 && isTimeUp()) return "stop";
      const find = yield* answering(explorer.attempting(), test);
      if (find === undefined) continue;
      if (!this.failed && !this.diverged && this.tests < FEW) this.passed.add(find.hash);
      this.count(find.hash);
      this.foundBy = find.method;
      if (this.failed || this.diverged) return "failed";
      const isLate = awaitsBulk && this.tests >= FEW && isTimeUp(SHARE_BEFORE_BULK);
      if (!awaitsBulk || (this.tests < LEAST_TESTS_FOR_BULK && !isLate)) continue;
      awaitsBulk = false;
      if (yield* this.failsInBulk(explorer.corpus)) return "failed";
    }
    return "complete";
  }

  private *failsInBulk(corpus: readonly Input[]): Attempts<Fault, boolean> {
    const { seed, longest, isTimeUp, stopwatch } = this.options;
    const bulk = bulkTrials(this.problem, { seed, corpus, longest });
    for (let step = bulk.next(); !step.done && !isTimeUp(); ) {
      const [{ input, steps, isLongest }, elapsed] = [step.value, stopwatch()];
      const ran = yield { input, steps, purpose: "bulk" };
      if (ran.kind === "failed" && !ran.timedOut && (isLongest || !ran.overflowed)) {
        [this.failed, this.foundBy, this.steps] = [ran, "bulk", Math.max(this.steps, steps)];
        return true;
      }
      const isQuick = ran.kind === "passed" && elapsed() < SLOW_BULK_MS;
      step = bulk.next(ran.kind === "discarded" ? "rejected" : isQuick ? "passed" : "slow");
    }
    return false;
  }

  private count(hash: number): void {
    this.tests++;
    if (this.hashes.size < LEAST_TESTS) this.hashes.add(hash);
  }

  private *test(input: Input, purpose: Attempt["purpose"]): Attempts<Fault, Outcome> {
    const ran = yield { input, steps: this.steps, purpose };
    if (ran.kind === "out of steps") return yield* this.examine(input, purpose === "given");
    if (ran.kind === "failed") this.failed = ran;
    else if (ran.kind === "discarded") this.discarded++;
    return ran.kind === "failed" ? "notable" : ran.kind === "passed" ? "accepted" : "rejected";
  }

  private *examine(input: Input, isGiven: boolean): Attempts<Fault, Outcome> {
    const { problem, steps, slow } = this;
    const { size, magnitude } = problem.measure(input);
    const isExplained = slow.some((known) => 2 * size >= known.size && 2 * magnitude >= known.magnitude);
    if (isGiven || (!isExplained && slow.length < MOST_EXAMINED)) {
      const limits = { steps, interrupted: this.options.startShrinking() };
      const { last, ...simplest } = yield* simplestOutOfSteps<Fault>(problem, input, limits, !this.isOpaque);
      problem.trace.clear();
      if (last.kind === "out of steps" || last.kind === "failed") {
        this.diverged = { ...simplest, fault: last.fault, flaky: false };
        return "notable";
      }
      if (!isGiven) slow.push(problem.measure(simplest.input));
    }
    // Where most inputs are slow, it is the limit that is wrong.
    if (++this.skipped > this.tests / 4 && steps < LONG_STEPS && !isGiven)
      [this.steps, this.slow] = [4 * steps, []];
    return "rejected";
  }
}
