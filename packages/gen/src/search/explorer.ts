// This is the search's one loop: an arm proposes an input, the caller runs it, and the corpus keeps it if it did
// something rare.

import { Drawer } from "../draw/drawer.js";
import { Sizes } from "../draw/sizes.js";
import { mended } from "../input/limits.js";
import type { Input, Measure } from "../input/measure.js";
import { Random } from "../input/random.js";
import type { Steps } from "../input/steps.js";
import type { Problem } from "../problem.js";
import { allArms } from "./arms.js";
import { Corpus } from "./corpus.js";
import { Costs } from "./costs.js";
import { TestCounter } from "./counter.js";
import { Formats } from "./formats.js";
import { Mutator } from "./mutator.js";
import { hasRunDry, hasStalled, isExplored, type Phase, SPARSE } from "./phase.js";
import type { Arm, MethodName } from "./scheduler.js";
import { Turns } from "./turns.js";

/**
 * The caller judges each input that it runs. A `vacuous` input passed with nothing checked. A `notable` one, such as a
 * failure, is found even if it is a repeat.
 */
export type Judgement = "rejected" | "vacuous" | "accepted" | "notable";

export interface SearchOptions {
  readonly seed: string;
  /** The search uses only these methods. By default it uses all but `terms`. */
  readonly methods?: readonly MethodName[] | undefined;
  /** These edits, kinds of feature and other techniques are switched off, to see what they earn. */
  readonly without?: readonly string[] | undefined;
  /** Other searches have run this many tests before this one, so it does not start small again. */
  readonly after?: number;
  /** The search starts from these inputs, such as the `corpus` of an earlier one. They do not count as found. */
  readonly corpus?: readonly Input[] | undefined;
  /** The search aims at no size larger than this. */
  readonly largest?: number;
  /**
   * A thorough search uses narrowing and the other costly methods throughout, and not only where the cheap ones stall.
   */
  readonly thorough?: boolean;
  /**
   * Gives the share of the attempts that are plain draws once guidance has run dry. Those are cheap and varied, which is all that can
   * find a bug with no branch of its own. Nothing is kept of one, unless it takes a new branch. By default there are none.
   */
  plain?(): number;
  /**
   * This is for a caller that completes each input while it runs, with choices that the code asks for. It gives the last
   * input as it ran, and that is the one which counts and is kept.
   */
  readonly completed?: (() => Input) | undefined;
}

/** A find is an input that was accepted. */
export interface Find {
  readonly input: Input;
  readonly method: MethodName;
  /** The input has this many constructors. */
  readonly size: number;
  /** Equal inputs have equal hashes, of 32 bits. */
  readonly hash: number;
}

const USUAL_METHODS: readonly MethodName[] = ["small", "random", "narrow", "refute", "walk", "vary"];

const ATTEMPTS_PER_PHASE = 32;

/**
 * A test costs its arm this much beside its work, since a run has only so many tests. Higher prices make runs slower
 * and better at finding bugs.
 */
const WORK_PER_TEST = { exploring: 3000, explored: 100 };

/** Work that gives no test costs an arm this many times as much, so an edit that seldom suits the type is seldom made. */
const FRUITLESS_PENALTY = 4;

/** A walk or a plain draw is there to give tests quickly, so it pays more for giving none. */
const QUICK_FRUITLESS_PENALTY = 16;

/** Once the code is explored, a roaming arm has its comparisons traced in only one attempt of this many. */
const ROAMING_DETAIL_PERIOD = 32;

/** An arm may propose a series of inputs, each chosen after the one before has run. It keeps its turn until the end. */
interface Series {
  /** The arm has this index in the scheduler. */
  readonly arm: number;
  readonly steps: Steps<boolean, unknown>;
  /** The series wants this input run next. */
  readonly input: Input;
}

/** A candidate is an input that is about to run, with what was known of it beforehand. */
interface Candidate {
  readonly measure: Measure;
  /** An input is new if none with its hash has met the precondition. */
  readonly isNew: boolean;
  /** A repeat may count as a test only where new inputs have run out. */
  readonly mayCount: boolean;
  /** The problem's work stood at this before the run. */
  readonly workBefore: number;
}

/** The search builds on an input only if it checked something. */
const isSound = (judgement: Judgement): boolean => judgement === "accepted" || judgement === "notable";

/** Only a roaming arm asks to hear of its accepted inputs, since it walks on from them. */
const roams = (arm: Arm): boolean => arm.accepted !== undefined;

export class Explorer {
  private readonly sizes: Sizes;
  private readonly kept: Corpus;
  private readonly mutator: Mutator;
  private readonly turns: Turns;
  private readonly costs = new Costs();
  private readonly counter = new TestCounter();
  private readonly inherited: Input[];
  private readonly thorough: boolean;
  private readonly completed: SearchOptions["completed"];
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
      plain,
      completed,
    }: SearchOptions,
  ) {
    const drawer = new Drawer(problem, new Random(seed));
    this.sizes = new Sizes(problem, drawer.random, after, largest);
    this.kept = new Corpus(problem, drawer.random, without);
    const formats = new Formats(problem, drawer, this.kept);
    this.mutator = new Mutator(
      problem,
      drawer,
      formats,
      this.kept,
      methods.includes("vary") ? without : [...without, "vary"],
    );
    this.inherited = corpus.toReversed();
    this.thorough = thorough;
    this.completed = completed;
    const arms = allArms(this.mutator, formats, this.sizes).filter(
      ({ name, method }) => methods.includes(method) && !without.includes(name),
    );
    this.turns = new Turns(arms, thorough, without.includes("plain") ? undefined : plain);
  }

  /** The search is finished when every method has run out of inputs. */
  get finished(): boolean {
    return this.turns.guided.arms.length === 0;
  }

  /** This many inputs have been accepted since one last made the code do something new. */
  get sinceDiscovery(): number {
    return this.kept.sinceDiscovery;
  }

  /** Whether the search has long made no progress: no new branch or count of rounds, and no much closer comparison. */
  get hasRunDry(): boolean {
    return hasRunDry(this.kept);
  }

  /** The search would go on from these inputs. The most promising come first. */
  get corpus(): Input[] {
    return this.kept.entries().map(({ measure }) => measure.input);
  }

  /** Makes one attempt, which yields one input or none. It returns that input if it counts as a test. */
  *attempting(): Steps<Judgement, Find | undefined> {
    const { problem } = this;
    const workBefore = problem.work;
    problem.charge("attempt");
    const inherited = this.inherited.pop();
    if (inherited) return yield* this.replaying(inherited);

    this.advance();
    const scheduler = this.turns.present;
    const index = this.series?.arm ?? scheduler.next();
    const arm = scheduler.arms[index];
    const input = this.propose(index);
    if (input === "finished") return void scheduler.retire(index);

    const admitted = input && this.admit(input, arm);
    const given = admitted ? yield admitted.measure.input : "rejected";
    const candidate = admitted && this.asItRan(admitted);
    const judgement = candidate ? this.record(candidate, given) : "rejected";
    if (this.series) this.resume(index, this.series.steps, isSound(judgement));

    const isTest = candidate !== undefined && this.countsAsTest(candidate, judgement);
    this.chargeArm(index, problem.work - workBefore, isTest);
    if (!isTest) return undefined;
    if (judgement === "accepted") arm.accepted?.(candidate.measure);
    return findOf(candidate.measure, arm.method);
  }

  /** Runs an input of an earlier search, so that the corpus learns its features. It is a find only if it is notable. */
  private *replaying(input: Input): Steps<Judgement, Find | undefined> {
    const measure = this.problem.measure(input);
    const isNew = !this.counter.has(measure.hash);
    if (measure.whole) this.sizes.makeRoomFor(measure.size - this.problem.leastSize);
    this.clearTrace({ comparing: true });
    const workBefore = this.problem.work;
    const given = yield input;
    const candidate = this.asItRan({ measure, isNew, mayCount: false, workBefore });
    const judgement = this.record(candidate, given);
    if (this.inherited.length === 0) this.kept.takeOver(this.sizes.progress / 10);
    return judgement === "notable" ? findOf(candidate.measure, "walk") : undefined;
  }

  /** Counts an attempt, which lets sizes grow, and now and then tells the scheduler how the search is going. */
  private advance(): void {
    if (++this.attempts % ATTEMPTS_PER_PHASE === 0) this.turns.guided.enter(this.phase());
    this.sizes.progress++;
    this.turns.advance(this.hasRunDry, this.series !== undefined);
  }

  private phase(): Phase {
    const { attempts, counter, kept, problem, turns } = this;
    // A stall is looked for only at each power of two, so that a search on the border does not keep changing its mind.
    const asks = (attempts & (attempts - 1)) === 0 && !this.thorough;
    const stalled = asks ? hasStalled(problem, kept, attempts) : turns.guided.phase.stalled;
    return {
      explored: !this.thorough && isExplored(kept),
      stalled,
      sparse: (counter.distinct + 1) * SPARSE < attempts,
    };
  }

  /** Gives the next input of the series that is under way, or else asks the arm, which may start a series. */
  private propose(index: number): Input | "finished" | undefined {
    if (this.series) return this.series.input;
    const proposal = this.turns.present.arms[index].propose();
    return typeof proposal === "object" && "next" in proposal
      ? this.resume(index, proposal, false)
      : proposal;
  }

  /** Tells a series whether its last input was accepted, and gives its next one unless it has ended. */
  private resume(arm: number, steps: Series["steps"], accepted: boolean): Input | undefined {
    const step = steps.next(accepted);
    this.series = step.done ? undefined : { arm, steps, input: step.value };
    this.problem.trace.clear();
    return this.series?.input;
  }

  /** Decides whether a proposed input is worth running, and if it is, readies the trace for it. */
  private admit(input: Input, arm: Arm): Candidate | undefined {
    const { problem } = this;
    const { explored } = this.turns.present.phase;
    const measure = problem.measure(mended(input, problem.shapes));
    if (!this.allows(measure, arm.method)) return undefined;
    const { isNew, mayCount } = this.completed ? { isNew: true, mayCount: true } : this.novelty(measure);
    // A series needs the trace of each of its inputs, so those run even if they cannot count.
    if (!mayCount && !this.series) return undefined;
    const isDetailed = !(explored && roams(arm)) || this.attempts % ROAMING_DETAIL_PERIOD === 0;
    this.clearTrace({ comparing: isDetailed && !this.turns.isPlain });
    return { measure, isNew, mayCount, workBefore: problem.work };
  }

  private novelty({ hash }: Measure): Pick<Candidate, "isNew" | "mayCount"> {
    const isNew = !this.counter.has(hash);
    return { isNew, mayCount: isNew || this.counter.countRepeat() || this.turns.guided.phase.sparse };
  }

  private asItRan(candidate: Candidate): Candidate {
    if (this.completed === undefined) return candidate;
    const measure = this.problem.measure(this.completed());
    return { ...candidate, measure, ...this.novelty(measure) };
  }

  /** Refuses an edit that has outgrown the run, a value that is never generated, and an input that looks too costly. */
  private allows(measure: Measure, method: MethodName): boolean {
    const { sizes, problem } = this;
    const fits = method !== "walk" || (measure.whole && measure.size <= sizes.limit);
    if (!fits || !measure.inRange) return false;
    // A float may be infinite or `nan` only if the precondition has long refused all finite ones.
    const mayAsk = !measure.finite && sizes.progress > SPARSE && !this.kept.hasFinite;
    const isAskedFor = mayAsk && problem.extras.needsNonFinite?.(measure.input) === true;
    return (measure.finite || isAskedFor) && !this.costs.drop(measure, problem.work);
  }

  private clearTrace({ comparing }: { comparing: boolean }): void {
    const { trace } = this.problem;
    trace.clear();
    trace.comparing = comparing;
  }

  /** Notes the cost and the features of the input that has just run. It returns the judgement that the search acts on. */
  private record({ measure, isNew, workBefore }: Candidate, given: Judgement): Judgement {
    const { problem } = this;
    const judgement = given === "vacuous" && !this.hasChecked ? "accepted" : given;
    this.hasChecked ||= given === "accepted";
    this.kept.hasVacuous ||= judgement === "vacuous";
    this.costs.note(measure, problem.work - workBefore, judgement !== "rejected");
    problem.charge("traced branch", problem.trace.branchCount);
    if (measure.whole && isNew) this.kept.note(measure, isSound(judgement));
    problem.trace.comparing = false;
    if (isNew && judgement !== "rejected") this.counter.add(measure.hash);
    return judgement;
  }

  private countsAsTest({ mayCount }: Candidate, judgement: Judgement): boolean {
    switch (judgement) {
      case "notable":
        return true;
      case "accepted":
        return mayCount;
      case "vacuous":
        return mayCount && this.counter.countVacuous();
      case "rejected":
        return false;
    }
  }

  /** Charges the work of an attempt to its arm, and that of an edit also to the feature whose input it changed. */
  private chargeArm(index: number, work: number, isTest: boolean): void {
    const scheduler = this.turns.present;
    const arm = scheduler.arms[index];
    if (arm.method === "walk" && !roams(arm)) this.mutator.charge(work);
    const surcharge = scheduler.phase.explored ? WORK_PER_TEST.explored : WORK_PER_TEST.exploring;
    const penalty = roams(arm) || this.turns.isPlain ? QUICK_FRUITLESS_PENALTY : FRUITLESS_PENALTY;
    scheduler.charge(index, isTest ? work + surcharge : work * penalty);
  }
}

const findOf = ({ input, size, hash }: Measure, method: MethodName): Find => ({ input, method, size, hash });
