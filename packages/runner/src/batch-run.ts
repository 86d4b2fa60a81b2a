// One batch of a pun property goes through the phases as this kind. It runs each input itself, so it yields no attempt.
import { type Input, type Judge, Search, type Subject, spaceOf } from "@pun-lang/gen";
import { type BulkOutcome, type BulkTrial, pack, type Space, unpack } from "@pun-lang/gen/internal";
import { type Code, printValue } from "@pun-lang/interpreter";
import type { Property } from "@pun-lang/types";
import { type Batch, batchCount, type Corpus, FEW, testsBefore } from "./batch.js";
import type { Calls } from "./calls.js";
import { excerptOf } from "./excerpt.js";
import { type Finding, shrinkFinding } from "./failure.js";
import { KeptInputs } from "./kept.js";
import { type CheckOptions, DEFAULT_TESTS, type Supervisor } from "./options.js";
import { type Attempts, atOnce } from "./phases/attempt.js";
import type { EarlyEnd, End, Ending, FoundBy, GivenTest, Kind, Searching, Simplest } from "./phases/kind.js";
import { areFew } from "./phases/limits.js";
import { Tally } from "./phases/tally.js";
import { plainNotation } from "./plain-notation.js";
import { recall } from "./recall.js";
import type { Failure } from "./result.js";
import { Trials } from "./trial.js";
import { unreachedIn } from "./unreached.js";

/** This much work may go into inputs that give no test, and more for each test that there is. */
const BASE_EFFORT = 120_000_000;
const EFFORT_PER_TEST = 12_000;

/** The paper's method compiles each argument, and may have ten inputs discarded for each test. */
const TERMS_EFFORT_PER_ARGUMENT = 170_000;

const MAX_SLOW_STEPS = 1_500_000_000;

/** A later batch runs its parents' inputs again before it has any test of its own. */
const MOST_INHERITED = 1500;

/** JavaScript runs with twice the usual stack, which holds about 250,000 arguments. */
const MORE_THAN_ARGUMENTS = 2 ** 18;

/** pun itself has no limit that a list could cross, so one is longer than this only to pass a number in the program. */
const LONG = 2 ** 12;

/** This much work takes about a tenth of a millisecond. */
const WORK_BETWEEN_POLLS = 20_000;

const MAX_SAMPLE_LENGTH = 2000;

/** Throwing this ends the search, even in the middle of a test. */
const STOP = Symbol("stop");

export interface BatchSetting {
  readonly property: Property;
  readonly code: Code;
  /** Each subject that this makes counts its work apart from the others. */
  readonly subjectOf: () => Subject;
  /** This is set if the property calls JavaScript. */
  readonly calls: Calls | undefined;
  readonly options: CheckOptions;
  readonly supervisor: Supervisor;
  readonly index: number;
  readonly inherited: readonly Corpus[];
  /** The supervisor's progress includes this many tests of earlier batches. */
  readonly earlierTests: number;
}

type BatchCounts = Omit<Batch, "name" | "end" | "failure" | "ms">;

export class BatchRun implements Kind<never, BatchCounts, Failure> {
  readonly problem: Subject;
  readonly tally: Tally;
  private readonly trials: Trials;
  /** A remembered input has trials of its own, so its failure is kept here. */
  private recalled: Omit<Finding, "foundBy"> | undefined;
  private search: Search | undefined;
  private kept: KeptInputs | undefined;
  private hasListed = false;
  private nextPoll = 0;
  /** Shrinking is not stopped in the middle of a test, so that what it has found is kept. */
  private isStoppable = false;

  constructor(private readonly setting: BatchSetting) {
    const { subjectOf, options } = setting;
    this.problem = subjectOf();
    this.trials = this.trialsOn(this.problem);
    this.tally = new Tally(options.stats ? { print: (input) => this.print(input) } : undefined);
  }

  get hasFailed(): boolean {
    return this.trials.broken !== undefined || this.recalled !== undefined;
  }

  *stoppable(phases: Attempts<never, Ending>): Attempts<never, Ending> {
    this.isStoppable = true;
    try {
      return yield* phases;
    } catch (thrown) {
      if (thrown !== STOP) throw thrown;
      return { end: "stop" };
    } finally {
      this.isStoppable = false;
    }
  }

  /** The machine calls this often while it runs. */
  poll(): void {
    if (this.isStoppable && this.setting.supervisor.stop?.()) throw STOP;
  }

  *given(): Generator<GivenTest<never>> {
    const remembered = this.remembered();
    if (remembered.length === 0) return;
    const subject = this.setting.subjectOf();
    for (const texts of remembered) {
      const input = recall(texts, subject);
      if (input)
        yield { input, foundBy: "memory", fails: () => atOnce(this.failsAgain(subject, input, texts)) };
    }
  }

  forgetGiven(): void {
    if (this.remembered().length > 0) {
      this.problem.machine.forgetConstants();
      this.setting.calls?.javascript.reset();
    }
    this.forgetCoverage();
  }

  fewInputs(): Space<Input> | undefined {
    const { index, options } = this.setting;
    const space = spaceOf(this.problem);
    if (!areFew(space, options.tests ?? DEFAULT_TESTS)) return undefined;
    if (options.strategy === "terms" && space.count !== 1) return undefined;
    // The first batch tries them all, however many there are.
    return index === 0 ? space : { ...space, count: 0 };
  }

  test(input: Input): Attempts<never, boolean> {
    const { problem } = this;
    this.tick();
    problem.trace.clear();
    problem.charge("attempt");
    const isTest = problem.charged(this.trials.test(input));
    this.hasListed = true;
    return atOnce(isTest);
  }

  endOfListing(): EarlyEnd | undefined {
    return this.trials.slowSteps > MAX_SLOW_STEPS ? "effort" : undefined;
  }

  startSearch(): Searching<never> {
    const { problem, trials, tally } = this;
    const { property, options, index, inherited } = this.setting;
    const { tests = DEFAULT_TESTS, strategy = "auto" } = options;
    const methods = strategy === "auto" ? undefined : strategy === "terms" ? [strategy] : strategy;
    const kept = this.keptInputs();
    const judge: Judge = (input) => {
      if (!kept?.skips(input))
        return !trials.test(input) ? "rejected" : trials.broken ? "notable" : "accepted";
      // The search charges for the machine's last run, which was another input's.
      problem.charge("step", -problem.machine.effort);
      return "rejected";
    };
    const search = new Search(problem, judge, {
      seed: `${options.seed}:${property.name}:${index}`,
      methods,
      without: options.without,
      after: testsBefore(index),
      corpus: [...(kept?.inputs ?? []), ...inherited.flatMap((corpus) => unpack(problem, corpus))],
    });
    this.search = search;
    this.kept = kept;
    const wanted = Math.min(tests, testsBefore(index + 1)) - testsBefore(index);
    const effortPerTest = methods?.includes("terms")
      ? TERMS_EFFORT_PER_ARGUMENT * problem.shapes.length
      : EFFORT_PER_TEST;
    return {
      explorer: search,
      wanted,
      isContent: () => false,
      endOfBudget: () => {
        const fruitless = problem.work - trials.usefulSteps - trials.slowSteps;
        // A run that only the clock ends has been given its time, so it gives up only if it has next to no tests.
        const hasTime = tests === Number.POSITIVE_INFINITY && tally.tests >= FEW;
        const isSpent = fruitless > BASE_EFFORT + effortPerTest * tally.tests && !hasTime;
        return isSpent || trials.slowSteps > MAX_SLOW_STEPS ? "effort" : undefined;
      },
      attempt: () => {
        this.tick();
        return atOnce(search.attempt());
      },
      // They end the first batch, unless the caller has chosen the methods.
      areLongListsDue: () => tally.tests >= wanted && index === 0 && !methods,
    };
  }

  longLists(): { seed: string; longest: number } {
    const { literals, callsJavaScript } = this.problem;
    const written = literals.map(Number).filter((one) => one < MORE_THAN_ARGUMENTS);
    const longest = callsJavaScript ? MORE_THAN_ARGUMENTS : 2 * Math.max(LONG / 2, ...written) + 2;
    return { seed: `${this.setting.options.seed}`, longest };
  }

  testLongList(trial: BulkTrial): Attempts<never, BulkOutcome> {
    this.tick();
    return atOnce(this.problem.charged(this.trials.testBulk(trial)));
  }

  settle(): Attempts<never, void> {
    const { calls, supervisor } = this.setting;
    const hasRun = this.hasListed || this.tally.tests > 0;
    if (calls && hasRun && supervisor.stop?.() !== "all") this.trials.settle();
    return atOnce(undefined);
  }

  counts(end: End): BatchCounts {
    const { problem, trials, search } = this;
    const { property, calls, options, index } = this.setting;
    const { tests, hashes, survey } = this.tally.finish();
    const foreign = calls?.javascript.survey();
    const mayBeInherited = end === "complete" && index + 1 < batchCount(options.tests);
    return {
      tests,
      hashes,
      unreached: unreachedIn(problem, foreign?.unreached ?? []),
      survey: survey && {
        ...survey,
        uninstrumented: foreign?.uninstrumented,
        skippedInput: trials.smallestSkipped && this.print(trials.smallestSkipped.input),
      },
      sinceDiscovery: search?.sinceDiscovery ?? tests,
      corpus: search && mayBeInherited ? pack(problem, search.corpus.slice(0, MOST_INHERITED)) : undefined,
      kept: search && this.kept?.linesAfter(search.corpus),
      skipped: trials.skipped,
      tooDeep: trials.tooDeep,
      outOfRange: trials.outOfRange,
      conjuncts: property.conjuncts.map((span, at) => ({
        ...excerptOf(span),
        discarded: trials.discards[at],
      })),
    };
  }

  shrink(foundBy: FoundBy): Attempts<never, Simplest<never, Failure>> {
    const { problem, trials, recalled } = this;
    const { property, supervisor } = this.setting;
    const broken = recalled?.broken ?? trials.broken;
    if (broken === undefined) throw new Error("There is no failure to shrink");
    supervisor.found?.();
    const stopped = (): boolean => supervisor.stop?.() === "all";
    return atOnce(
      shrinkFinding(property, problem, trials, { broken, foundBy, given: recalled?.given }, stopped),
    );
  }

  private print(input: Input): string[] {
    const { nameOf } = this.problem.program;
    return this.setting.property.parameters.map(({ type }, at) =>
      printValue(input[at], { nameOf, type, maxLength: MAX_SAMPLE_LENGTH }),
    );
  }

  private trialsOn(subject: Subject): Trials {
    const { subjectOf, code, property, calls } = this.setting;
    return new Trials(subject, subjectOf, code, property.conjuncts.length, calls);
  }

  private keptInputs(): KeptInputs | undefined {
    const { index, options, supervisor } = this.setting;
    const { kept, tests = DEFAULT_TESTS } = options;
    const notation = kept && plainNotation(this.problem);
    const isTimeUp = (): boolean => supervisor.isReplayOver?.() === true;
    return notation && new KeptInputs(index === 0 ? kept : [], notation, { tests, isTimeUp });
  }

  private remembered(): readonly (readonly string[])[] {
    const { index, options } = this.setting;
    const { given, remembered = [] } = options;
    return index > 0 ? [] : given ? [given, ...remembered] : remembered;
  }

  private failsAgain(subject: Subject, input: Input, texts: readonly string[]): boolean {
    this.forgetCoverage();
    subject.trace.clear();
    const trials = this.trialsOn(subject);
    if (trials.test(input)) trials.settle();
    const { broken } = trials;
    this.recalled = broken && { broken, given: texts === this.setting.options.given || undefined };
    return broken !== undefined;
  }

  private forgetCoverage(): void {
    this.problem.machine.coverage?.counts.fill(0);
    // JavaScript forgets the branches that it has reported.
    this.setting.calls?.javascript.survey();
  }

  private tick(): void {
    const { work } = this.problem;
    if (work < this.nextPoll) return;
    this.nextPoll = work + WORK_BETWEEN_POLLS;
    const { supervisor, earlierTests } = this.setting;
    supervisor.progress?.(earlierTests + this.tally.tests);
    this.poll();
  }
}
