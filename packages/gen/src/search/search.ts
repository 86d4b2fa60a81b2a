// Shares the effort among the methods, by counted work.
import type { Anatomy, Input } from "../anatomy.js";
import { Random } from "../random.js";
import type { Subject } from "../subject.js";
import { Drawer } from "../values/drawer.js";
import { Caution, COSTLY_STEPS } from "./caution.js";
import { FreeParameters } from "./free.js";
import { Guide } from "./guide.js";
import { type Method, type MethodName, WORK_PER_ATTEMPT, type Workshop } from "./method.js";
import { narrowingMethod } from "./narrowing-method.js";
import { Novelty } from "./novelty.js";
import { Pool } from "./pool.js";
import { randomMethod, smallMethod, termsMethod } from "./simple-methods.js";
import { Sizes } from "./sizes.js";
import { Walk } from "./walk.js";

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
  /** How many tests other searches have run before this one, which then does not start small again. */
  readonly after?: number;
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

interface Plan {
  build(workshop: Workshop): Method;
  /** Its share of the work. Narrowing costs the most, so it gets a smaller one once tests stop surprising. */
  readonly share: number;
  readonly settledShare: number;
  /** The work that is done before it starts. Most bugs are shallow, so the cheap methods go first. */
  readonly delay: number;
}

type Proposer = Exclude<MethodName, "vary">;

const PLANS: Readonly<Record<Proposer, Plan>> = {
  small: { build: smallMethod, share: 1, settledShare: 1, delay: 0 },
  random: { build: randomMethod, share: 1, settledShare: 1, delay: 5000 },
  walk: { build: (workshop) => new Walk(workshop), share: 2.5, settledShare: 2.5, delay: 8000 },
  narrow: {
    build: (workshop) => narrowingMethod(workshop, "precondition"),
    share: 1,
    settledShare: 0.25,
    delay: 20_000,
  },
  refute: {
    build: (workshop) => narrowingMethod(workshop, "counterexample"),
    share: 0.4,
    settledShare: 0.1,
    delay: 40_000,
  },
  terms: { build: termsMethod, share: 1, settledShare: 1, delay: 0 },
};

/** A run has settled when this many tests in a row took no new combination of rare branches. */
const QUIET_TESTS = 200;

/** Past this many tests, what counts is bugs per second more than bugs per test. */
const LONG_RUN = 10_000;

const REFUTATION_WORK = 1_000_000;

interface Lane {
  readonly name: Proposer;
  method: Method | undefined;
  /** Its work, divided by its share at the time. The lane that is furthest behind goes next. */
  clock: number;
  work: number;
  /** The recent share of its attempts that gave a new input. */
  yield: number;
}

export class Search {
  private readonly workshop: Workshop;
  private readonly novelty: Novelty;
  private readonly caution = new Caution();
  private readonly varies: boolean;
  private readonly long: boolean;
  private readonly arithmetical: boolean;
  private lanes: Lane[];
  private sinceSurprise = 0;
  /** An accepted input to test again with other free parameters, and how often. */
  private base: Anatomy | undefined;
  private variations = 0;

  constructor(
    private readonly subject: Subject,
    private readonly judge: Judge,
    { seed, methods, after = 0, largest = Number.POSITIVE_INFINITY }: SearchOptions,
  ) {
    const random = new Random(seed);
    const { constrained } = subject;
    const drawer = new Drawer(subject, random);
    const guarded = constrained.includes(true);
    this.workshop = {
      subject,
      drawer,
      sizes: new Sizes(subject, random, after, largest),
      pool: new Pool(random),
      guide: new Guide(subject, random),
      free: guarded && constrained.includes(false) ? new FreeParameters(subject, drawer) : undefined,
    };
    this.novelty = new Novelty(constrained, random);
    this.long = after >= LONG_RUN;
    this.arithmetical =
      subject.literals.some((value) => value > 4 || value < -4) ||
      subject.code.some(
        (core) => core.kind === "arithmetic" && core.operator !== "+" && core.operator !== "-",
      );
    const names = methods ?? [
      "small",
      "random",
      "walk",
      ...(guarded ? (["narrow"] as const) : []),
      "refute",
      "vary",
    ];
    this.varies = names.includes("vary");
    this.lanes = names.flatMap((name) =>
      name === "vary" || (name === "small" && after > 0)
        ? []
        : [{ name, method: undefined, clock: PLANS[name].delay, work: 0, yield: 0.5 }],
    );
  }

  /** Whether every method has run out of inputs. */
  get finished(): boolean {
    return this.lanes.length === 0;
  }

  /** Makes one attempt. Gives its input if that counts as a test. */
  attempt(): Find | undefined {
    const { subject, workshop, base } = this;
    if (base && workshop.free && this.variations-- > 0) return this.vary(base, workshop.free);
    let lane = this.lanes[0];
    for (const other of this.lanes) if (other.clock < lane.clock) lane = other;
    const before = subject.work;
    lane.method ??= PLANS[lane.name].build(workshop);
    subject.work += WORK_PER_ATTEMPT;
    workshop.sizes.progress++;

    const input = lane.method.propose();
    const verdict = input ? this.test(input) : "rejected";
    const { steps } = subject.machine;
    const anatomy = input && verdict !== "rejected" ? subject.anatomy(input) : undefined;
    const news = anatomy ? this.novelty.note(anatomy, lane.name === "walk") : "stale";
    const fresh = news === "new" ? anatomy : undefined;
    const richness = anatomy && news !== "stale" ? workshop.guide.note(anatomy) : 0;
    lane.method.learn?.(fresh, richness);
    if (fresh) this.keep(fresh, lane.name, steps);

    if (anatomy && lane.name === "random") {
      const { integers } = workshop.drawer;
      integers.breadth += fresh ? -integers.breadth / 200 : (0.9 - integers.breadth) / 20;
    }
    if (anatomy) workshop.sizes.note(anatomy.size, subject.work - before);
    lane.yield += (Number(fresh !== undefined) - lane.yield) / 64;
    lane.work += subject.work - before;
    lane.clock += (subject.work - before) / this.shareOf(lane);
    if (lane.method.finished) this.lanes = this.lanes.filter((other) => other !== lane);
    if (anatomy === undefined || (news === "stale" && verdict !== "notable")) return undefined;
    return { input: anatomy.input, method: lane.name, size: anatomy.size, hash: anatomy.hash };
  }

  private get settled(): boolean {
    return this.long || this.sinceSurprise > QUIET_TESTS;
  }

  private keep(anatomy: Anatomy, method: Proposer, steps: number): void {
    const { pool, guide, drawer, free } = this.workshop;
    // If many of the walk's own inputs were kept, its legs would all descend from a few.
    if (method !== "walk" || drawer.random.chance(0.02)) pool.add(anatomy);
    this.sinceSurprise = guide.surprise ? 0 : this.sinceSurprise + 1;
    if (!this.varies || !this.settled || free === undefined || !anatomy.whole || steps > COSTLY_STEPS) return;
    // A tree has a different test for each key and each gap, so a larger value is good for more of them.
    this.base = anatomy;
    this.variations = this.long ? Math.min(32, (2 * anatomy.size) / 3) : Math.min(4, anatomy.size >> 2);
  }

  /** The cheapest test there is: the precondition need not run, and the large part needs no taking apart. */
  private vary(base: Anatomy, free: FreeParameters): Find | undefined {
    const { subject } = this;
    const input = free.redraw(base.input, base, 0);
    const { size, hash } = base.measureWith(input, subject.shapes);
    if (!this.novelty.isFirst(hash)) return undefined;
    subject.forgetBranches();
    const verdict = this.judge(input, true);
    const { steps } = subject.machine;
    subject.work += steps;
    if (steps > COSTLY_STEPS) {
      this.caution.note(subject.anatomy(input), steps);
      this.variations = 0;
    }
    return verdict === "rejected" ? undefined : { input, method: "vary", size, hash };
  }

  private shareOf({ name, work, yield: rate }: Lane): number {
    const { share, settledShare } = PLANS[name];
    // Random values are the cheapest and the most varied, but only where the precondition lets them through.
    if (name === "random") return share * (0.15 + 6 * rate * rate);
    // Constants and equations are what only refutation finds, so where there are any it gets a fair try.
    if (
      name === "refute" &&
      this.arithmetical &&
      work < REFUTATION_WORK &&
      this.workshop.sizes.progress > 2000
    )
      return 4;
    // Narrowing keeps its share for as long as the walk is short of new inputs.
    const needed = name === "narrow" && !this.lanes.some((lane) => lane.name === "walk" && lane.yield > 0.05);
    if (!this.settled || needed) return share;
    // With no precondition to get past, the walk only adds what rare branches lead to.
    return name === "walk" && !this.subject.constrained.includes(true) ? settledShare / 5 : settledShare;
  }

  private test(input: Input): ReturnType<Judge> {
    const { subject, caution } = this;
    if (caution.isWary(subject.work) && caution.drops(subject.anatomy(input))) return "rejected";
    subject.forgetBranches();
    const verdict = this.judge(input, false);
    const { steps } = subject.machine;
    subject.work += steps;
    if (steps > COSTLY_STEPS) caution.note(subject.anatomy(input), steps);
    return verdict;
  }
}
