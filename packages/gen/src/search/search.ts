// The one loop: an arm proposes an input, the judge runs it, and the corpus and the scheduler learn from that.
import { Drawer } from "../draw/drawer.js";
import { Sizes } from "../draw/sizes.js";
import type { Input, Measure } from "../input/measure.js";
import { Random } from "../input/random.js";
import type { Subject } from "../subject/subject.js";
import { NARROWING, SCHEDULE, SHARES } from "../tuning.js";
import { Corpus } from "./corpus.js";
import { narrowedInputs, randomInput, SystematicRefutation, smallInputs, termInput } from "./fresh.js";
import { Mutator } from "./mutator.js";
import { type Account, type Arm, type MethodName, Scheduler } from "./scheduler.js";
import { SlowInputs } from "./slow-inputs.js";
import { Table } from "./table.js";

/**
 * Runs an input on the subject's machine. It is accepted if it met the precondition and finished. A notable
 * one, such as a failure, is given back to the caller even if it seems to be a repeat. `known` says that the
 * precondition holds, so that only the conclusion needs to run.
 */
export type Judge = (input: Input, known: boolean) => "rejected" | "accepted" | "notable";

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
}

/** An input that the judge accepted. */
export interface Find {
  readonly input: Input;
  readonly method: MethodName;
  /** Its constructors. */
  readonly size: number;
  /** Equal inputs have equal hashes, of 32 bits. */
  readonly hash: number;
}

const USUAL_METHODS: readonly MethodName[] = ["small", "random", "narrow", "refute", "walk", "vary"];

/** The work that is done before a method starts. Most bugs are shallow, so the cheap ones go first. */
const DELAYS: Readonly<Record<MethodName, number>> = {
  small: 0,
  terms: 0,
  random: 200_000,
  narrow: 300_000,
  walk: 400_000,
  vary: 400_000,
  refute: 400_000,
};

/** A precondition that lets one new input through in this many attempts is a puzzle in itself, and its repeats count as tests. */
const SPARSE = 1000;

/** After this many repeats there seem to be no new inputs, and repeats count as tests. A new input cancels as large a share of them as the effort is. */
const MOST_REPEATS = 200;

/** So many vacuous passes count as one test. A run then ends even if they are nearly all that there is. */
const VACUOUS_PER_TEST = 10;

/** After this many of narrowing's inputs lay beyond 32 bits, and no input was accepted, the precondition asks for them. */
const MOST_OVERSIZED = 20;

export class Search {
  private readonly sizes: Sizes;
  private readonly kept: Corpus;
  private readonly mutator: Mutator;
  private readonly scheduler: Scheduler;
  private readonly slow = new SlowInputs();
  private readonly tested = new Table();
  private readonly inherited: Input[];
  private readonly heedsVacuity: boolean;
  private readonly after: number;
  private series: { readonly account: Account; readonly inputs: Iterator<Input> } | undefined;
  private repeats = 0;
  private vacuous = 0;
  private oversized = 0;
  /** For the last attempt. */
  private reward = 0;

  constructor(
    private readonly subject: Subject,
    private readonly judge: Judge,
    {
      seed,
      methods = USUAL_METHODS,
      without = [],
      after = 0,
      corpus = [],
      largest = Number.POSITIVE_INFINITY,
    }: SearchOptions,
  ) {
    const random = new Random(seed);
    const drawer = new Drawer(subject, random);
    this.sizes = new Sizes(subject, random, after, largest);
    this.kept = new Corpus(subject, random, without);
    this.mutator = new Mutator(subject, drawer, this.kept, without, (input) => this.run(input, false));
    this.heedsVacuity = !without.includes("vacuity");
    this.after = after;
    this.inherited = corpus.toReversed();
    const arms = this.arms(drawer, methods, without).filter(
      ({ name, method }) =>
        methods.includes(method) && !without.includes(name) && (method !== "small" || after === 0),
    );
    this.scheduler = new Scheduler(
      arms,
      ({ method }) => DELAYS[method],
      () => this.kept.effort,
    );
  }

  private arms(drawer: Drawer, methods: readonly MethodName[], without: readonly string[]): Arm[] {
    const { subject, sizes, mutator } = this;
    const arm = (
      method: Exclude<MethodName, "walk" | "refute" | "narrow">,
      propose: Arm["propose"],
    ): Arm => ({
      name: method,
      method,
      share: SHARES[method],
      propose,
    });
    const systematic = new SystematicRefutation(subject, drawer, sizes);
    const refutation = (name: "afresh" | "nearby" | "systematic", propose: Arm["propose"]): Arm => ({
      name,
      method: "refute",
      share: (effort) =>
        name === "systematic" && (systematic.isPuzzle || this.isSparse)
          ? NARROWING.puzzle
          : NARROWING[name] * effort,
      propose,
    });
    const dense = without.includes("dense") ? 0 : NARROWING.denseShare;
    const narrow: Arm = {
      name: "narrow",
      method: "narrow",
      share: (effort) => NARROWING.precondition * effort,
      propose: narrowedInputs(subject, drawer, sizes, "precondition", dense),
    };
    const varies = subject.guarded && subject.constrained.includes(false) && methods.includes("vary");
    const refutations = [
      refutation("afresh", narrowedInputs(subject, drawer, sizes, "counterexample", dense)),
      refutation("nearby", () => mutator.refuted()),
      refutation("systematic", () => systematic.propose()),
    ];
    return [
      arm("small", smallInputs(subject)),
      arm("random", () => randomInput(subject, drawer, sizes)),
      arm("terms", () => termInput(subject, drawer, sizes)),
      ...(subject.guarded || !methods.includes("random") ? [narrow] : []),
      ...(varies ? [arm("vary", (effort) => mutator.varied(effort))] : []),
      ...mutator.editArms(varies),
      // Narrowing cannot see into JavaScript, so it would take any input for a counterexample.
      ...(subject.code.some(({ kind }) => kind === "foreign") ? [] : refutations),
    ];
  }

  private get isSparse(): boolean {
    return this.subject.guarded && this.kept.accepted * SPARSE < this.sizes.progress - this.after - SPARSE;
  }

  /** Whether every method has run out of inputs. */
  get finished(): boolean {
    return this.scheduler.accounts.length === 0;
  }

  /** How many inputs have been accepted since one last made the code do something new. */
  get sinceDiscovery(): number {
    return this.kept.sinceDiscovery;
  }

  /** The inputs that it would go on from, the most promising first. */
  get corpus(): Input[] {
    return this.kept.entries().map(({ measure }) => measure.input);
  }

  /** Makes one attempt. Gives its input if that counts as a test. */
  attempt(): Find | undefined {
    const { subject, scheduler, mutator } = this;
    const before = subject.work;
    subject.work += SCHEDULE.workPerAttempt;
    const inherited = this.inherited.pop();
    if (inherited) return this.test(subject.measure(inherited), "walk", "inherited");
    const account = this.series?.account ?? scheduler.next();
    const { method } = account.arm;
    const input = this.propose(account);
    const measure = input && subject.measure(input);
    this.sizes.progress++;
    this.reward = 0;
    const find = measure && this.allows(measure, method) ? this.test(measure, method, "proposed") : undefined;
    const work = subject.work - before;
    if (mutator.feature && (method === "walk" || method === "vary")) this.kept.charge(mutator.feature, work);
    scheduler.charge(account, work, this.reward, find?.size);
    return find;
  }

  private propose(account: Account): Input | undefined {
    const proposal = this.series?.inputs ?? account.arm.propose(this.scheduler.effort);
    if (proposal === "finished") this.scheduler.retire(account);
    if (typeof proposal !== "object") return undefined;
    if (!("next" in proposal)) return proposal;
    const next = proposal.next();
    this.series = next.done ? undefined : { account, inputs: proposal };
    this.subject.trace.clear();
    return next.done ? undefined : next.value;
  }

  private allows(measure: Measure, method: MethodName): boolean {
    const { subject } = this;
    if (
      method === "narrow" &&
      !subject.admits(measure) &&
      ++this.oversized > MOST_OVERSIZED &&
      this.kept.accepted === 0
    )
      subject.within32Bits = false;
    if (method === "walk" && !(measure.whole && measure.size <= this.sizes.limit)) return false;
    return subject.admits(measure) && !this.slow.avoids(measure, subject.work);
  }

  private test(measure: Measure, method: MethodName, origin: "proposed" | "inherited"): Find | undefined {
    const { input, size, hash } = measure;
    const isRepeat = this.tested.get(hash) > 0;
    const counts = origin === "proposed" && (!isRepeat || ++this.repeats > MOST_REPEATS || this.isSparse);
    if (isRepeat && !counts && !this.series) return undefined;
    const studies = this.series !== undefined || origin === "inherited" || this.kept.wantsStudy(measure);
    const verdict = this.run(input, method === "vary", studies);
    this.slow.note(measure, this.subject.machine.steps, verdict !== "rejected");
    const isVacuous = verdict === "accepted" && this.heedsVacuity && this.subject.premise.disowns();
    if (!isRepeat && measure.whole)
      this.reward = this.kept.note(measure, verdict !== "rejected" && !isVacuous, studies);
    if (verdict === "rejected") return undefined;
    if (this.tested.set(hash))
      this.repeats = Math.max(
        0,
        Math.min(this.repeats, MOST_REPEATS) - MOST_REPEATS * this.scheduler.effort - 1,
      );
    if (isVacuous && ++this.vacuous % VACUOUS_PER_TEST !== 0) return undefined;
    return counts || verdict === "notable" ? { input, method, size, hash } : undefined;
  }

  private run(input: Input, known: boolean, comparing = true): ReturnType<Judge> {
    const { subject } = this;
    subject.trace.comparing = comparing;
    subject.trace.clear();
    const verdict = this.judge(input, known);
    subject.trace.comparing = false;
    subject.work += subject.machine.steps + 2 * subject.trace.branchCount;
    return verdict;
  }
}
