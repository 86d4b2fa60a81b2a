// A body is a property that its host runs, such as a JavaScript function. It goes through the phases as this kind.
import type { Input } from "@pun-lang/gen";
import {
  type BulkOptions,
  type BulkOutcome,
  type BulkTrial,
  Explorer,
  type Judgement,
  type Problem,
  type Space,
  spaceOfShapes,
} from "@pun-lang/gen/internal";
import { type Batch, FEW } from "../batch.js";
import { DEFAULT_TESTS } from "../options.js";
import { type Attempts, answering } from "../phases/attempt.js";
import type { EarlyEnd, Ending, FoundBy, GivenTest, Kind, Searching, Simplest } from "../phases/kind.js";
import { areFew, LEAST_TESTS_FOR_BULK } from "../phases/limits.js";
import { runPhases } from "../phases/phases.js";
import { type StatsOptions, Tally } from "../phases/tally.js";
import { BodyTrials, type Clocks } from "./body-trials.js";
import { type Counterexample, type Reduced, settled, simplestFailure } from "./simplest.js";

export interface Given {
  readonly input: Input;
  readonly foundBy: "memory" | "example";
  /** An opaque input only stands for arguments that the engine could not have drawn. */
  readonly isOpaque?: boolean;
}

export interface BodyRunOptions extends Clocks {
  readonly seed: string;
  /** Without this, the run goes on while it finds new behaviour, and then for as long as its tests are cheap. */
  readonly tests: number | undefined;
  /** The clock ends no run that has had fewer tests than this. */
  readonly leastTests: number;
  readonly given: readonly Given[];
  /** The search starts from these inputs, beside the examples. */
  readonly corpus?: readonly Input[];
  /** Says of an input that the search is about to run whether it is one of the `corpus` for which there is no time. */
  skips?(input: Input): boolean;
  /** This is true if the host completes an input while it runs, so that one input may do something new each time. */
  readonly isOpen?: boolean;
  /** While this is true, a run without a number of tests goes on beyond the usual number. */
  hasUnmetAims?(): boolean;
  /** The longest list has this length, which is more than a call may have arguments. */
  readonly longest: number;
  isCancelled(): boolean;
  /** This is called as soon as an input has failed, before it is shrunk. */
  onFailure(input: Input): void;
  /** With this, the result has a `survey`. */
  readonly stats?: StatsOptions | undefined;
}

export interface Found<Fault> extends Counterexample<Fault> {
  readonly foundBy: FoundBy;
  /** An argument has false here if the body failed in the same way with every other value that was tried for it. */
  readonly matters: readonly boolean[];
}

interface BodyCounts extends Pick<Batch, "tests" | "skipped" | "hashes" | "survey"> {
  readonly discarded: number;
  readonly sinceDiscovery: number;
}

export interface Checked<Fault> extends BodyCounts, Pick<Batch, "end"> {
  readonly found: Found<Fault> | undefined;
}

/**
 * A run without a number of tests does this much more work once guidance has run dry. That pays for all the usual tests if
 * the body is cheap.
 */
const WORK_WHEN_DRY = 40_000_000;

/**
 * So many of the attempts are then plain draws. A run that goes beyond the usual tests, or has an aim left, keeps more for
 * guidance. The number of tests that was asked for has no say, so that a longer run begins as a shorter one does.
 */
const PLAIN_SHARES = { usual: 0.95, searching: 0.5 };

/** It goes on to this many tests while it has an aim that no test has met. */
const MOST_TESTS_FOR_AIMS = 10 * DEFAULT_TESTS;

/** This many attempts may give no test, and more for each test that there is. */
const BASE_ATTEMPTS = 50_000;
const ATTEMPTS_PER_TEST = 50;

/** A slow body gets its long lists after this share of its time, even if it has had few tests. */
const SHARE_BEFORE_BULK = 0.5;

/** A run that is short of its least tests gives up after this many times its time. */
const OVERTIME = 10;

export class BodyRun<Fault> implements Kind<Fault, BodyCounts, Found<Fault>> {
  readonly tally: Tally;
  private readonly trials: BodyTrials<Fault>;
  /** These are hashes of the first inputs that passed. If one of them fails later, calls have left some state. */
  private readonly passed = new Set<number>();
  private hasOpaqueFailure = false;
  private explorer: Explorer | undefined;

  constructor(
    readonly problem: Problem,
    private readonly options: BodyRunOptions,
  ) {
    this.tally = new Tally(options.stats);
    this.trials = new BodyTrials(problem, this.tally, options);
  }

  /** A host calls only this, and answers each attempt. The other methods are for the phases. */
  *check(): Attempts<Fault, Checked<Fault>> {
    const { end, counts, failure } = yield* runPhases(this);
    return { end, ...counts, found: failure };
  }

  get hasFailed(): boolean {
    return this.trials.failed !== undefined || this.trials.diverged !== undefined;
  }

  /** A later run may start from these inputs. The most promising come first. */
  get corpus(): Input[] {
    return this.explorer?.corpus ?? [];
  }

  /** A body is stopped only between its calls, by the clock. */
  stoppable(phases: Attempts<Fault, Ending>): Attempts<Fault, Ending> {
    return phases;
  }

  given(): GivenTest<Fault>[] {
    return this.options.given.map((given) => ({ ...given, fails: () => this.failsOn(given) }));
  }

  forgetGiven(): void {
    this.trials.discarded = 0;
    this.trials.skipped = 0;
  }

  fewInputs(): Space<Input> | undefined {
    const space = spaceOfShapes(this.problem.shapes);
    return areFew(space, this.options.tests ?? DEFAULT_TESTS) ? space : undefined;
  }

  *test(input: Input): Attempts<Fault, boolean> {
    return (yield* this.trials.test(input, "search")) !== "rejected";
  }

  endOfListing(left: number): EarlyEnd | undefined {
    return left > 0 ? this.endByClock() : undefined;
  }

  private endByClock(): EarlyEnd | undefined {
    const { leastTests, isTimeUp, isCancelled } = this.options;
    const { discarded, skipped } = this.trials;
    if (this.tally.tests >= leastTests || isCancelled()) return isTimeUp() ? "stop" : undefined;
    // A slow body that rejects nearly every input would go on for hours.
    return discarded + skipped > FEW && isTimeUp(OVERTIME) ? "effort" : undefined;
  }

  startSearch(): Searching<Fault> {
    const { tally, trials, passed } = this;
    const { seed, given, corpus = [], isOpen, tests, hasUnmetAims, isTimeUp, isCancelled } = this.options;
    const examples = given.filter(({ foundBy, isOpaque }) => foundBy === "example" && !isOpaque);
    const explorer = new Explorer(this.problem, {
      seed,
      corpus: [...examples.map(({ input }) => input), ...corpus],
      plain: () =>
        tally.tests < DEFAULT_TESTS && !hasUnmetAims?.() ? PLAIN_SHARES.usual : PLAIN_SHARES.searching,
      completed: isOpen ? () => trials.completed : undefined,
    });
    this.explorer = explorer;
    const test = (input: Input): Attempts<Fault, Judgement> =>
      this.options.skips?.(input) ? trials.skip(input) : trials.test(input, "search");
    const hasFailed = (): boolean => this.hasFailed;
    const work = (): number => this.problem.work + trials.unseenWork;
    let attempts = 0;
    let workWhenDry = 0;
    // The plain draws are a bonus, so a run whose time ends among them has left nothing undone.
    const hasDrawnEnough = (): boolean => workWhenDry > WORK_WHEN_DRY || (isTimeUp() && !isCancelled());
    return {
      explorer,
      wanted: tests ?? MOST_TESTS_FOR_AIMS,
      isContent: () =>
        tests === undefined &&
        (tally.tests >= DEFAULT_TESTS || (explorer.hasRunDry && hasDrawnEnough())) &&
        !hasUnmetAims?.(),
      endOfBudget: () => {
        if (attempts > BASE_ATTEMPTS + ATTEMPTS_PER_TEST * tally.tests) return "effort";
        return tally.tests + trials.discarded > 0 ? this.endByClock() : undefined;
      },
      *attempt() {
        attempts++;
        const workBefore = work();
        const find = yield* answering(explorer.attempting(), test);
        if (explorer.hasRunDry) workWhenDry += work() - workBefore;
        if (find && tally.tests < FEW && !hasFailed()) passed.add(find.hash);
        return find;
      },
      areLongListsDue: () =>
        tally.tests >= LEAST_TESTS_FOR_BULK || (tally.tests >= FEW && isTimeUp(SHARE_BEFORE_BULK)),
    };
  }

  longLists(): Omit<BulkOptions, "corpus"> {
    const { seed, longest } = this.options;
    return { seed, longest, isCautious: true };
  }

  *testLongList(trial: BulkTrial): Attempts<Fault, BulkOutcome | "stop"> {
    return this.options.isTimeUp() ? "stop" : yield* this.trials.testLongList(trial);
  }

  *settle(): Attempts<Fault, void> {
    yield* this.trials.test([], "settle");
  }

  counts(): BodyCounts {
    const { discarded, skipped } = this.trials;
    const sinceDiscovery = this.explorer?.sinceDiscovery ?? this.tally.tests;
    return { ...this.tally.finish(), discarded, skipped, sinceDiscovery };
  }

  *shrink(foundBy: FoundBy): Attempts<Fault, Simplest<Fault, Found<Fault>>> {
    const { input, substitution, confirm } = yield* this.reduce();
    const hadPassed = (one: Input): boolean => {
      // The hash of a very large input is only that of its start.
      const { whole, hash } = this.problem.measure(one);
      return whole && !this.trials.failed?.isLate && this.passed.has(hash);
    };
    return {
      input,
      substitution: hadPassed(input) ? undefined : substitution,
      *report(matters) {
        const confirmed = yield* confirm();
        const flaky = confirmed.flaky || hadPassed(confirmed.input);
        // What was learnt of the arguments holds only for that input, and only if it fails every time.
        const holds = confirmed.input === input && !flaky;
        return { ...confirmed, foundBy, flaky, matters: holds ? matters : matters.map(() => true) };
      },
    };
  }

  private *reduce(): Attempts<Fault, Reduced<Fault>> {
    const { failed, diverged, steps } = this.trials;
    const found = diverged ?? failed;
    if (found) this.options.onFailure(found.input);
    if (diverged) return settled(diverged);
    if (failed === undefined) throw new Error("There is no failure to shrink");
    const limits = { steps: 3 * steps, interrupted: this.options.startShrinking() };
    return yield* simplestFailure(this.problem, failed, limits, !this.hasOpaqueFailure);
  }

  private *failsOn({ input, isOpaque = false }: Given): Attempts<Fault, boolean> {
    const judgement = yield* this.trials.test(input, "given", isOpaque);
    if (judgement === "accepted" && !isOpaque) this.passed.add(this.problem.measure(input).hash);
    this.hasOpaqueFailure = judgement === "notable" && isOpaque;
    return judgement === "notable";
  }
}
