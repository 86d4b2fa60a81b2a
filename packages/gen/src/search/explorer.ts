// The one loop: an arm proposes an input, the caller runs it, and the corpus keeps it if it did something rare.
import { Drawer } from "../draw/drawer.js";
import { Sizes } from "../draw/sizes.js";
import type { Input, Measure } from "../input/measure.js";
import { Random } from "../input/random.js";
import type { Steps } from "../input/steps.js";
import type { Problem } from "../problem.js";
import { Corpus } from "./corpus.js";
import { Costs } from "./costs.js";
import { TestCounter } from "./counter.js";
import { freshArms } from "./fresh.js";
import { Mutator } from "./mutator.js";
import { hasStalled, isExplored, type Phase, SPARSE } from "./phase.js";
import { roamingArms } from "./roam.js";
import { type MethodName, Scheduler } from "./scheduler.js";

/** A `vacuous` input passed with nothing checked. A `notable` one, such as a failure, is found even if it is a repeat. */
export type Outcome = "rejected" | "vacuous" | "accepted" | "notable";

export interface SearchOptions {
  readonly seed: string;
  /** By default, all but `terms`. */
  readonly methods?: readonly MethodName[] | undefined;
  /** Edits, kinds of feature and other techniques to switch off, to see what they earn. */
  readonly without?: readonly string[] | undefined;
  /** How many tests other searches have run before this one, which then does not start small again. */
  readonly after?: number;
  /** Inputs to start from, such as the `corpus` of an earlier search. They do not count as found. */
  readonly corpus?: readonly Input[] | undefined;
  /** The size to aim at, at most. */
  readonly largest?: number;
  /** Whether to use narrowing and the other dear methods throughout, and not only where the cheap ones stall. */
  readonly thorough?: boolean;
}

/** An input that was accepted. */
export interface Find {
  readonly input: Input;
  readonly method: MethodName;
  /** Its constructors. */
  readonly size: number;
  /** Equal inputs have equal hashes, of 32 bits. */
  readonly hash: number;
}

const USUAL_METHODS: readonly MethodName[] = ["small", "random", "narrow", "refute", "walk", "vary"];

const ATTEMPTS_PER_PHASE = 32;

/** What a test costs an arm beside its work, since a run has only so many. More makes runs slower and sharper. */
const WORK_PER_TEST = { exploring: 3000, explored: 100 };

/** Work that gives no test costs an arm this many times as much, so an edit that seldom suits the type is seldom made. */
const FRUITLESS = 4;

/** A walk is there to give tests quickly. It pays more for giving none, and in explored code only a sample has all its features. */
const ROAMING = { fruitless: 16, inDetailEvery: 32 };

/** The rest of an arm's series, and its next input. */
interface Series {
  readonly arm: number;
  readonly steps: Steps<boolean, unknown>;
  readonly input: Input;
}

export class Explorer {
  private readonly sizes: Sizes;
  private readonly kept: Corpus;
  private readonly mutator: Mutator;
  private readonly scheduler: Scheduler;
  private readonly costs = new Costs();
  private readonly counter = new TestCounter();
  private readonly inherited: Input[];
  private readonly thorough: boolean;
  private series: Series | undefined;
  private attempts = 0;
  /** Until some input has checked something, an implication may be impossible, and so vacuous passes are all there is. */
  private hasChecked = false;

  constructor(
    private readonly problem: Problem,
    {
      seed,
      methods = USUAL_METHODS,
      without = [],
      after = 0,
      corpus = [],
      largest,
      thorough = false,
    }: SearchOptions,
  ) {
    const drawer = new Drawer(problem, new Random(seed));
    this.sizes = new Sizes(problem, drawer.random, after, largest);
    this.kept = new Corpus(problem, drawer.random, without);
    this.mutator = new Mutator(
      problem,
      drawer,
      this.kept,
      methods.includes("vary") ? without : [...without, "vary"],
    );
    [this.inherited, this.thorough] = [corpus.toReversed(), thorough];
    const arms = [
      ...freshArms(problem, drawer, this.sizes),
      ...(problem.extras.arms?.(drawer, this.sizes, this.kept) ?? []),
      ...this.mutator.arms(),
      ...roamingArms(this.mutator, this.sizes),
    ];
    this.scheduler = new Scheduler(
      arms.filter(({ name, method }) => methods.includes(method) && !without.includes(name)),
      { explored: false, stalled: thorough, sparse: false },
    );
  }

  /** Whether every method has run out of inputs. */
  get finished(): boolean {
    return this.scheduler.arms.length === 0;
  }

  /** How many inputs have been accepted since one last made the code do something new. */
  get sinceDiscovery(): number {
    return this.kept.sinceDiscovery;
  }

  /** Likewise, but a new number of rounds or a much closer comparison counts too. */
  get sinceProgress(): number {
    return this.kept.sinceProgress;
  }

  /** The inputs that it would go on from, the most promising first. */
  get corpus(): Input[] {
    return this.kept.entries().map(({ measure }) => measure.input);
  }

  /** Makes one attempt, which yields one input or none. Gives that input if it counts as a test. */
  *attempting(): Steps<Outcome, Find | undefined> {
    const { problem, scheduler, counter } = this;
    const before = problem.work;
    problem.charge("attempt");
    const inherited = this.inherited.pop();
    if (inherited) {
      const measure = problem.measure(inherited);
      const start = this.prepare(true);
      const outcome = this.note(measure, !counter.has(measure.hash), start, yield inherited);
      if (this.inherited.length === 0) this.kept.takeOver(this.sizes.progress / 10);
      return outcome === "notable" ? findOf(measure, "walk") : undefined;
    }
    if (++this.attempts % ATTEMPTS_PER_PHASE === 0) scheduler.enter(this.phase());
    this.sizes.progress++;
    const { explored, sparse } = scheduler.phase;
    const index = this.series?.arm ?? scheduler.next();
    const arm = scheduler.arms[index];
    const roams = arm.accepted !== undefined;
    const proposal = this.series?.input ?? arm.propose();
    if (proposal === "finished") return void scheduler.retire(index);
    const input = proposal && "next" in proposal ? this.resume(index, proposal, false) : proposal;
    const measure = input && problem.measure(input);
    let outcome: Outcome = "rejected";
    let counts = false;
    if (measure && this.allows(measure, arm.method)) {
      const isNew = !counter.has(measure.hash);
      counts = isNew || counter.countRepeat() || sparse;
      // A series needs the trace of each of its inputs.
      if (counts || this.series) {
        const start = this.prepare(!(explored && roams) || this.attempts % ROAMING.inDetailEvery === 0);
        outcome = this.note(measure, isNew, start, yield measure.input);
      }
    }
    if (this.series) this.resume(index, this.series.steps, outcome !== "rejected");
    const isTest =
      outcome === "notable" ||
      (counts && (outcome === "accepted" || (outcome === "vacuous" && counter.countVacuous())));
    const work = problem.work - before;
    if (arm.method === "walk" && !roams) this.mutator.charge(work);
    scheduler.charge(
      index,
      isTest
        ? work + WORK_PER_TEST[explored ? "explored" : "exploring"]
        : work * (roams ? ROAMING.fruitless : FRUITLESS),
    );
    if (!isTest || !measure) return undefined;
    if (outcome === "accepted") arm.accepted?.(measure);
    return findOf(measure, arm.method);
  }

  private phase(): Phase {
    const { attempts, counter, kept, problem, scheduler } = this;
    // This is asked ever less often, so that a search at the edge does not keep changing its mind.
    const asks = (attempts & (attempts - 1)) === 0 && !this.thorough;
    const stalled = asks ? hasStalled(problem, kept, attempts) : scheduler.phase.stalled;
    return {
      explored: !this.thorough && isExplored(kept),
      stalled,
      sparse: (counter.distinct + 1) * SPARSE < attempts,
    };
  }

  private resume(arm: number, steps: Series["steps"], accepted: boolean): Input | undefined {
    const step = steps.next(accepted);
    this.series = step.done ? undefined : { arm, steps, input: step.value };
    this.problem.trace.clear();
    return this.series?.input;
  }

  private allows(measure: Measure, method: MethodName): boolean {
    const { sizes, problem } = this;
    const fits = method !== "walk" || (measure.whole && measure.size <= sizes.limit);
    if (!fits || !measure.inRange) return false;
    const mayAsk = !measure.finite && sizes.progress > SPARSE && !this.kept.hasFinite;
    const isAskedFor = mayAsk && problem.extras.needsNonFinite?.(measure.input) === true;
    return (measure.finite || isAskedFor) && !this.costs.drop(measure, problem.work);
  }

  /** Readies the trace for a test, and gives the work so far. */
  private prepare(inDetail: boolean): number {
    const { trace, work } = this.problem;
    trace.clear();
    trace.comparing = inDetail;
    return work;
  }

  private note(measure: Measure, isNew: boolean, workBefore: number, answer: Outcome): Outcome {
    const { problem } = this;
    const outcome = answer === "vacuous" && !this.hasChecked ? "accepted" : answer;
    this.hasChecked ||= answer === "accepted";
    this.costs.note(measure, problem.work - workBefore, outcome !== "rejected");
    problem.charge("traced branch", problem.trace.branchCount);
    if (measure.whole && isNew) this.kept.note(measure, outcome === "accepted" || outcome === "notable");
    problem.trace.comparing = false;
    if (isNew && outcome !== "rejected") this.counter.add(measure.hash);
    return outcome;
  }
}

const findOf = ({ input, size, hash }: Measure, method: MethodName): Find => ({ input, method, size, hash });
