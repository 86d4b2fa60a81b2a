// One attempt after another: a method proposes an input, the judge runs it, and everyone learns from that.
import type { Anatomy, Input } from "../anatomy.js";
import { Random } from "../random.js";
import type { Subject } from "../subject.js";
import { Drawer } from "../values/drawer.js";
import { Caution, COSTLY_STEPS } from "./caution.js";
import { FreeParameters } from "./free.js";
import { Guide } from "./guide.js";
import { type MethodName, WORK_PER_ATTEMPT, type Workshop } from "./method.js";

import { Novelty } from "./novelty.js";
import { Pool } from "./pool.js";
import { type Proposer, Schedule } from "./schedule.js";
import { Sizes } from "./sizes.js";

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

export class Search {
  private readonly workshop: Workshop;
  private readonly novelty: Novelty;
  private readonly caution = new Caution();
  private readonly varies: boolean;
  private readonly schedule: Schedule;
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
    const names: readonly MethodName[] = methods ?? [
      "small",
      "random",
      "walk",
      ...(guarded ? (["narrow"] as const) : []),
      "refute",
      "vary",
    ];
    this.varies = names.includes("vary");
    this.schedule = new Schedule(this.workshop, names, after);
  }

  /** Whether every method has run out of inputs. */
  get finished(): boolean {
    return this.schedule.finished;
  }

  /** Makes one attempt. Gives its input if that counts as a test. */
  attempt(): Find | undefined {
    const { subject, workshop, schedule, base } = this;
    if (base && workshop.free && this.variations-- > 0) return this.vary(base, workshop.free);
    const before = subject.work;
    const lane = schedule.next();
    const method = schedule.methodOf(lane);
    subject.work += WORK_PER_ATTEMPT;
    workshop.sizes.progress++;

    let input = method.propose();
    if (input && subject.within32Bits && !subject.admits(subject.anatomy(input))) {
      if (lane.name === "narrow" && lane.yield < 0.05) subject.within32Bits = false;
      else input = undefined;
    }
    const verdict = input ? this.test(input) : "rejected";
    const { steps } = subject.machine;
    const anatomy = input && verdict !== "rejected" ? subject.anatomy(input) : undefined;
    const news = anatomy ? this.novelty.note(anatomy, lane.name === "walk") : "stale";
    const fresh = news === "new" ? anatomy : undefined;
    const richness = anatomy && news !== "stale" ? workshop.guide.note(anatomy) : 0;
    method.learn?.(fresh, richness);
    if (anatomy && lane.name === "random") workshop.drawer.integers.hear(fresh !== undefined);
    if (anatomy) workshop.sizes.note(anatomy.size, subject.work - before);
    schedule.charge(lane, subject.work - before, fresh !== undefined);
    if (fresh) this.keep(fresh, lane.name, steps);
    if (anatomy === undefined || (news === "stale" && verdict !== "notable")) return undefined;
    return { input: anatomy.input, method: lane.name, size: anatomy.size, hash: anatomy.hash };
  }

  private keep(anatomy: Anatomy, method: Proposer, steps: number): void {
    const { pool, drawer, free } = this.workshop;
    // If many of the walk's own inputs were kept, its legs would all descend from a few.
    if (method !== "walk" || drawer.random.chance(0.02)) pool.add(anatomy);

    if (
      !this.varies ||
      !this.schedule.settled ||
      free === undefined ||
      !anatomy.whole ||
      steps > COSTLY_STEPS
    )
      return;
    // A tree has a different test for each key and each gap, so a larger value is good for more of them.
    this.base = anatomy;
    this.variations = this.schedule.long
      ? Math.min(32, (2 * anatomy.size) / 3)
      : Math.min(4, anatomy.size >> 2);
  }

  /** The cheapest test there is: the precondition need not run, and the large part needs no taking apart. */
  private vary(base: Anatomy, free: FreeParameters): Find | undefined {
    const { subject } = this;
    const input = free.redraw(base.input, base, 0);
    const { size, hash } = base.measureWith(input, subject.shapes);
    if (!this.novelty.isFirst(hash)) return undefined;
    const verdict = this.run(input, true);
    if (subject.machine.steps > COSTLY_STEPS) this.variations = 0;
    return verdict === "rejected" ? undefined : { input, method: "vary", size, hash };
  }

  private test(input: Input): ReturnType<Judge> {
    const { subject, caution } = this;
    if (caution.isWary(subject.work) && caution.drops(subject.anatomy(input))) return "rejected";
    return this.run(input, false);
  }

  private run(input: Input, known: boolean): ReturnType<Judge> {
    const { subject, caution } = this;
    subject.forgetBranches();
    const verdict = this.judge(input, known);
    const { steps } = subject.machine;
    subject.work += steps;
    if (steps > COSTLY_STEPS) caution.note(subject.anatomy(input), steps);
    return verdict;
  }
}
