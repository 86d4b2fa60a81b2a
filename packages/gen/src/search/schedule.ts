// Shares the effort among the methods, by counted work.
import type { Method, MethodName, Workshop } from "./method.js";
import { narrowingMethod } from "./narrowing-method.js";
import { randomMethod, smallMethod, termsMethod } from "./simple-methods.js";
import { Walk } from "./walk.js";

interface Plan {
  build(workshop: Workshop): Method;
  /** Its share of the work. Narrowing costs the most, so it gets a smaller one once tests stop surprising. */
  readonly share: number;
  readonly settledShare: number;
  /** The work that is done before it starts. Most bugs are shallow, so the cheap methods go first. */
  readonly delay: number;
}

export type Proposer = Exclude<MethodName, "vary">;

const PLANS: Readonly<Record<Proposer, Plan>> = {
  small: { build: smallMethod, share: 1, settledShare: 1, delay: 0 },
  random: { build: randomMethod, share: 1, settledShare: 1, delay: 2000 },
  walk: { build: (workshop) => new Walk(workshop), share: 2.5, settledShare: 2.5, delay: 4000 },
  narrow: {
    build: (workshop) => narrowingMethod(workshop, "precondition"),
    share: 1,
    settledShare: 0.25,
    delay: 6000,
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

/** What refutation gets at a high share, where there is arithmetic and the other methods have had a start. */
const REFUTATION_WORK = 1_000_000;

export interface Lane {
  readonly name: Proposer;
  method: Method | undefined;
  /** Its work, divided by its share at the time. The lane that is furthest behind goes next. */
  clock: number;
  work: number;
  /** The recent share of its attempts that gave a new input. */
  yield: number;
}

export class Schedule {
  readonly long: boolean;
  private readonly guarded: boolean;
  private readonly arithmetical: boolean;
  private lanes: Lane[];
  private sinceSurprise = 0;

  /** `after` is how many tests were run before this search. */
  constructor(
    private readonly workshop: Workshop,
    methods: readonly MethodName[],
    after: number,
  ) {
    const { literals, code, constrained } = workshop.subject;
    this.long = after >= LONG_RUN;
    this.guarded = constrained.includes(true);
    this.arithmetical =
      literals.some((value) => value > 4 || value < -4) ||
      code.some((core) => core.kind === "arithmetic" && core.operator !== "+" && core.operator !== "-");
    this.lanes = methods.flatMap((name) =>
      name === "vary" || (name === "small" && after > 0)
        ? []
        : [{ name, method: undefined, clock: PLANS[name].delay, work: 0, yield: 0.5 }],
    );
  }

  get finished(): boolean {
    return this.lanes.length === 0;
  }

  get settled(): boolean {
    return this.long || this.sinceSurprise > QUIET_TESTS;
  }

  next(): Lane {
    let lane = this.lanes[0];
    for (const other of this.lanes) if (other.clock < lane.clock) lane = other;
    return lane;
  }

  /** A method is built when its turn first comes, which in a run that fails early may be never. */
  methodOf(lane: Lane): Method {
    lane.method ??= PLANS[lane.name].build(this.workshop);
    return lane.method;
  }

  /** Hears of an attempt's work, and whether it gave a new input. */
  charge(lane: Lane, work: number, fresh: boolean): void {
    if (fresh) this.sinceSurprise = this.workshop.guide.surprise ? 0 : this.sinceSurprise + 1;
    lane.yield += (Number(fresh) - lane.yield) / 64;
    lane.work += work;
    lane.clock += work / this.shareOf(lane);
    if (lane.method?.finished) this.lanes = this.lanes.filter((other) => other !== lane);
  }

  private shareOf({ name, work, yield: rate }: Lane): number {
    const { share, settledShare } = PLANS[name];
    const usual = this.settled ? settledShare : share;
    switch (name) {
      // Random values are the cheapest and the most varied, but only where the precondition lets them through.
      case "random":
        return usual * (0.15 + 6 * rate * rate);
      // Only refutation solves the body's equations, so where there may be some it gets a fair try.
      case "refute":
        return this.arithmetical && work < REFUTATION_WORK && this.workshop.sizes.progress > 2000 ? 4 : usual;
      // Narrowing keeps its share for as long as the walk is short of new inputs.
      case "narrow":
        return this.lanes.some((lane) => lane.name === "walk" && lane.yield > (this.long ? 0.05 : 0.45))
          ? usual
          : share;
      // With no precondition to get past, the walk only adds what rare branches lead to.
      case "walk":
        return this.settled && !this.guarded ? usual / 5 : usual;
      default:
        return usual;
    }
  }
}
