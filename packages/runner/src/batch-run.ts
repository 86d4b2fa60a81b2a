// The test loop.
import { type Input, type Judge, Search, type Subject, spaceOf } from "@pun-lang/gen";
import { bulkTrials, pack, unpack } from "@pun-lang/gen/internal";
import type { Code } from "@pun-lang/interpreter";
import type { Property } from "@pun-lang/types";
import { type Batch, type Corpus, FEW, testsBefore } from "./batch.js";
import { LEAST_TESTS_FOR_BULK } from "./bulk.js";
import type { Calls } from "./calls.js";
import type { Finding } from "./failure.js";
import { type CheckOptions, DEFAULT_TESTS } from "./options.js";
import { recall } from "./recall.js";
import type { Failure } from "./result.js";
import { Tally } from "./tally.js";
import { Trials } from "./trial.js";

/** The work that may go into inputs that give no test: this much, and more for each test that there is. */
const BASE_EFFORT = 120_000_000;
const EFFORT_PER_TEST = 12_000;

/** The paper's method compiles each argument, and may have ten inputs discarded for each test. */
const TERMS_EFFORT_PER_ARGUMENT = 170_000;

const MAX_SLOW_STEPS = 1_500_000_000;
const MAX_EXHAUSTIVE = 10_000_000;

/** A later batch runs its parents' inputs again before it has any test of its own. */
const MOST_INHERITED = 1500;

/** JavaScript runs with twice the usual stack, which holds about 250,000 arguments. */
const MORE_THAN_ARGUMENTS = 2 ** 18;

/** pun itself has no limit that a list could cross, so one is longer than this only to pass a number in the program. */
const LONG = 2 ** 12;

/** About a tenth of a millisecond. */
const WORK_BETWEEN_POLLS = 20_000;

export class BatchRun {
  readonly subject: Subject;
  readonly trials: Trials;
  readonly tally: Tally;
  finding: Finding | undefined;
  private search: Search | undefined;
  private nextPoll = 0;
  private lastMethod: Failure["foundBy"] | undefined;

  constructor(
    private readonly subjectOf: () => Subject,
    private readonly property: Property,
    private readonly code: Code,
    private readonly options: CheckOptions,
    private readonly calls: Calls | undefined,
    /** Throws to end the run. */
    private readonly poll: (tests: number) => void,
  ) {
    this.subject = subjectOf();
    this.trials = new Trials(this.subject, subjectOf, code, property.conjuncts.length, calls);
    this.tally = new Tally(this.subject, options.stats ?? false, calls?.javascript);
  }

  run(index: number, inherited: readonly Corpus[]): Batch["end"] {
    const { tests = DEFAULT_TESTS, strategy, remembered = [], given } = this.options;
    if (index === 0 && this.recall(given ? [given, ...remembered] : remembered)) return "failed";
    this.tally.restart();
    const space = spaceOf(this.subject);
    const listable =
      space.count <= Math.min(tests, MAX_EXHAUSTIVE) && (strategy !== "terms" || space.count === 1);
    if (!listable)
      return this.explore(index, Math.min(tests, testsBefore(index + 1)) - testsBefore(index), inherited);
    // The first batch settles it, however many inputs there are.
    for (let at = 0; index === 0 && at < space.count; at++) {
      const input = space.at(at);
      this.tick();
      this.subject.trace.clear();
      this.subject.charge("attempt");
      const accepted = this.subject.charged(this.trials.test(input));
      if (accepted) this.count(input, "exhaustive");
      if (this.found("exhaustive")) return "failed";
      if (this.trials.slowSteps > MAX_SLOW_STEPS) return "effort";
    }
    return "exhaustive";
  }

  /** Call after `run`, unless that failed. Whether work that the tests left running breaks the property. */
  settle(): boolean {
    if (this.lastMethod === undefined) return false;
    this.trials.settle();
    return this.found(this.lastMethod);
  }

  private tick(): void {
    if (this.subject.work < this.nextPoll) return;
    this.nextPoll = this.subject.work + WORK_BETWEEN_POLLS;
    this.poll(this.tally.tests);
  }

  private found(foundBy: Failure["foundBy"]): boolean {
    const { broken } = this.trials;
    this.lastMethod = foundBy;
    this.finding = broken && { broken, foundBy };
    return broken !== undefined;
  }

  private count(input: Input, method: string): void {
    const { size, hash } = this.subject.measure(input);
    this.tally.add({ input, method, size, hash });
  }

  /** A remembered input that passes leaves no trace, so the run goes on as it would have without it. */
  private recall(remembered: readonly (readonly string[])[]): boolean {
    if (remembered.length === 0) return false;
    const { subjectOf } = this;
    const subject = subjectOf();
    for (const texts of remembered) {
      const input = recall(texts, subject);
      this.tally.restart();
      subject.trace.clear();
      const trials = new Trials(subject, subjectOf, this.code, this.property.conjuncts.length, this.calls);
      if (input && trials.test(input)) trials.settle();
      if (input && trials.broken) {
        this.count(input, "memory");
        this.finding = {
          broken: trials.broken,
          foundBy: "memory",
          given: texts === this.options.given || undefined,
        };
        return true;
      }
    }
    subject.machine.forgetConstants();
    this.calls?.javascript.reset();
    return false;
  }

  /** What the search has learnt. The corpus is packed only if a later batch may want it. */
  learnt(isLast: boolean): Pick<Batch, "sinceDiscovery" | "corpus"> {
    const { search, subject } = this;
    return {
      sinceDiscovery: search?.sinceDiscovery ?? this.tally.tests,
      corpus: isLast || !search ? undefined : pack(subject, search.corpus.slice(0, MOST_INHERITED)),
    };
  }

  private explore(index: number, wanted: number, inherited: readonly Corpus[]): Batch["end"] {
    const { subject, trials, tally, options } = this;
    const { strategy = "auto" } = options;
    const methods = strategy === "auto" ? undefined : strategy === "terms" ? [strategy] : strategy;
    const judge: Judge = (input) => {
      const accepted = trials.test(input);
      return !accepted ? "rejected" : trials.broken ? "notable" : "accepted";
    };
    const search = new Search(subject, judge, {
      seed: `${options.seed}:${this.property.name}:${index}`,
      methods,
      without: options.without,
      after: testsBefore(index),
      corpus: inherited.flatMap((corpus) => unpack(subject, corpus)),
    });
    this.search = search;
    const perTest = methods?.includes("terms")
      ? TERMS_EFFORT_PER_ARGUMENT * subject.shapes.length
      : EFFORT_PER_TEST;
    while (tally.tests < wanted) {
      const fruitless = subject.work - trials.usefulSteps - trials.slowSteps;
      // A run that only the clock ends has been given its time, so it gives up only if it has next to no tests.
      const hasTime = options.tests === Number.POSITIVE_INFINITY && tally.tests >= FEW;
      if (
        search.finished ||
        (fruitless > BASE_EFFORT + perTest * tally.tests && !hasTime) ||
        trials.slowSteps > MAX_SLOW_STEPS
      )
        return "effort";
      this.tick();
      const find = search.attempt();
      if (find === undefined) continue;
      tally.add(find);
      if (this.found(find.method)) return "failed";
    }
    const triesBulk = index === 0 && wanted >= LEAST_TESTS_FOR_BULK && !methods;
    return triesBulk && this.failsInBulk(search.corpus) ? "failed" : "complete";
  }

  private failsInBulk(corpus: readonly Input[]): boolean {
    const { subject, trials, options } = this;
    const written = subject.literals.map(Number).filter((one) => one < MORE_THAN_ARGUMENTS);
    const longest = subject.callsJavaScript ? MORE_THAN_ARGUMENTS : 2 * Math.max(LONG / 2, ...written) + 2;
    const bulk = bulkTrials(subject, { seed: `${options.seed}`, corpus, longest });
    for (let step = bulk.next(); !step.done; ) {
      this.tick();
      const outcome = subject.charged(trials.testBulk(step.value));
      if (trials.broken) return this.found("bulk");
      step = bulk.next(outcome);
    }
    return false;
  }
}
