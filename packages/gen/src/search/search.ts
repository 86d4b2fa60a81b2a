// Shares the effort among the methods, by counted work.
import type { Input } from "../anatomy.js";
import { Random } from "../random.js";
import type { Subject } from "../subject.js";
import { Drawer } from "../values/drawer.js";
import { Caution, COSTLY_STEPS } from "./caution.js";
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
 * one, such as a failure, is given back to the caller even if it seems to be a repeat.
 */
export type Judge = (input: Input) => "rejected" | "accepted" | "notable";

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

const BUILD: Readonly<Record<MethodName, (workshop: Workshop) => Method>> = {
  small: smallMethod,
  random: randomMethod,
  narrow: (workshop) => narrowingMethod(workshop, "precondition"),
  refute: (workshop) => narrowingMethod(workshop, "counterexample"),
  walk: (workshop) => new Walk(workshop),
  terms: termsMethod,
};

/** Each method's share of the work, before its yield is taken into account. */
const SHARES: Readonly<Record<MethodName, number>> = {
  small: 1,
  random: 1,
  narrow: 1,
  refute: 0.4,
  walk: 2.5,
  terms: 1,
};

/** The work that is done before a method starts. Most bugs are shallow, so the cheap methods go first. */
const DELAYS: Readonly<Record<MethodName, number>> = {
  small: 0,
  random: 5000,
  walk: 8000,
  narrow: 20_000,
  refute: 40_000,
  terms: 0,
};

interface Lane {
  readonly name: MethodName;
  method: Method | undefined;
  /** Its work, divided by its share at the time. The lane that is furthest behind goes next. */
  clock: number;
  /** The recent share of its attempts that gave a new input. */
  yield: number;
}

export class Search {
  private readonly workshop: Workshop;
  private readonly novelty: Novelty;
  private readonly caution = new Caution();
  private lanes: Lane[];

  constructor(
    private readonly subject: Subject,
    private readonly judge: Judge,
    { seed, methods, after = 0, largest = Number.POSITIVE_INFINITY }: SearchOptions,
  ) {
    const random = new Random(seed);
    this.workshop = {
      subject,
      drawer: new Drawer(subject, random),
      sizes: new Sizes(subject, random, after, largest),
      pool: new Pool(random),
      guide: new Guide(subject, random),
    };
    this.novelty = new Novelty(subject.constrained, random);
    const usual: MethodName[] = [
      "small",
      "random",
      ...(subject.constrained.includes(true) ? (["narrow"] as const) : []),
      "walk",
      "refute",
    ];
    this.lanes = (methods ?? usual)
      .filter((name) => name !== "small" || after === 0)
      .map((name) => ({ name, method: undefined, clock: DELAYS[name], yield: 0.5 }));
  }

  /** Whether every method has run out of inputs. */
  get finished(): boolean {
    return this.lanes.length === 0;
  }

  /** Makes one attempt. Gives its input if that counts as a test. */
  attempt(): Find | undefined {
    const { subject, workshop } = this;
    let lane = this.lanes[0];
    for (const other of this.lanes) if (other.clock < lane.clock) lane = other;
    const before = subject.work;
    lane.method ??= BUILD[lane.name](workshop);
    subject.work += WORK_PER_ATTEMPT;
    workshop.sizes.progress++;

    const input = lane.method.propose();
    const verdict = input ? this.test(input) : "rejected";
    const anatomy = input && verdict !== "rejected" ? subject.anatomy(input) : undefined;
    const news = anatomy && this.novelty.note(anatomy, lane.name === "walk");
    const fresh = anatomy !== undefined && news === "new";
    if (fresh && (lane.name !== "walk" || workshop.drawer.random.chance(0.02))) workshop.pool.add(anatomy);
    const richness = anatomy && news !== "stale" ? workshop.guide.note(anatomy) : 0;
    lane.method.learn?.(fresh ? anatomy : undefined, richness);

    lane.yield += (Number(fresh) - lane.yield) / 64;
    lane.clock += (subject.work - before) / this.shareOf(lane);
    if (lane.method.finished) this.lanes = this.lanes.filter((other) => other !== lane);
    if (anatomy === undefined || (news === "stale" && verdict !== "notable")) return undefined;
    return { input: anatomy.input, method: lane.name, size: anatomy.size, hash: anatomy.hash };
  }

  /** Blind methods are the cheapest and the most varied, but only where the precondition lets them through. */
  private shareOf({ name, yield: rate }: Lane): number {
    return SHARES[name] * (name === "random" ? 0.15 + 6 * rate * rate : 1);
  }

  private test(input: Input): ReturnType<Judge> {
    const { subject, caution } = this;
    if (caution.isWary(subject.work) && caution.drops(subject.anatomy(input))) return "rejected";
    subject.forgetBranches();
    const verdict = this.judge(input);
    const { steps } = subject.machine;
    subject.work += steps;
    if (steps > COSTLY_STEPS) caution.note(subject.anatomy(input), steps);
    return verdict;
  }
}
