// A walk among accepted inputs: change the present one a little, and move on if the precondition still holds.
// Each leg of it starts from an earlier input, and heads for a size or follows up a rare branch.
import type { Anatomy, Input } from "../anatomy.js";
import { mix } from "../random.js";
import { Bandit } from "./bandit.js";
import { Counter } from "./counter.js";
import type { Lead } from "./guide.js";
import { type Method, WORK_PER_ATTEMPT, type Workshop } from "./method.js";
import { builderMoves } from "./moves/builders.js";
import { integerMoves } from "./moves/integers.js";
import { type Move, Mover } from "./moves/mover.js";
import { movesFor, twinMoves } from "./moves/structure.js";

/** Attempts in a row without progress, after which a leg ends. */
const PATIENCE = 40;

/** The share of legs that follow a lead, where there is one. */
const LEAD_SHARE = 0.35;

/** What a doubling of the visits to one arrangement of constructors takes off its worth. */
const BOREDOM = 1.4;

/** A type with more shapes inside it gets moves for the outer ones. */
const MOST_SHAPES = 24;

type Heading = "grow" | "prune" | "roam";

interface Leg {
  at: Anatomy;
  /** Of the parameters that moves can change. */
  size: number;
  worth: number;
  target: number;
  readonly lead: Lead | undefined;
  attemptsLeft: number;
  stalled: number;
}

export class Walk implements Method {
  private readonly movable: readonly boolean[];
  private readonly moves: readonly Move[];

  /** Which moves pay depends on the heading. */
  private readonly bandits: Readonly<Record<Heading, Bandit>>;
  private readonly visits = new Counter();
  /** The loss of worth that is taken one time in three. It follows the usual change, which free parameters add luck to. */
  private temperature = 2;
  private leg: Leg | undefined;
  private sweep: Iterator<Input> | undefined;
  private last: { readonly heading: Heading; readonly arm: number; readonly work: number } | undefined;

  constructor(private readonly workshop: Workshop) {
    const { constrained, shapes } = workshop.subject;
    this.movable = constrained.includes(true) ? constrained : constrained.map(() => true);

    const inside = [
      ...new Set(shapes.flatMap((shape, at) => (this.movable[at] ? [shape, ...shape.inside] : []))),
    ];
    const mover = new Mover(workshop, this.movable);
    const structural = inside.slice(0, MOST_SHAPES).flatMap((shape) => movesFor(shape, mover));
    this.moves = [
      ...structural,
      ...twinMoves(mover, structural),
      ...integerMoves(mover),
      ...builderMoves(inside.slice(0, MOST_SHAPES / 3), mover),
    ];
    const bandit = (): Bandit => new Bandit(this.moves.length);
    this.bandits = { grow: bandit(), prune: bandit(), roam: bandit() };
  }

  private newLeg(): Leg | undefined {
    const { subject, sizes, pool, guide, drawer } = this.workshop;
    const { random } = drawer;
    const wanted =
      sizes.next() * Math.sqrt(subject.shapes.filter(({ grows }, at) => grows && this.movable[at]).length);
    const lead = random.chance(LEAD_SHARE) ? guide.lead() : undefined;
    const at = lead?.anatomy ?? pool.near(random.chance(0.5) ? wanted : wanted / 4);
    if (at === undefined || at.parts.length === 0) return undefined;

    const size = this.sizeOf(at);
    const target = lead ? size + random.below(16 * sizes.scale) : wanted;
    return {
      at,
      size,
      worth: Number.NEGATIVE_INFINITY,
      target,
      lead,
      attemptsLeft: 30 + Math.min(target, 40),
      stalled: 0,
    };
  }

  private sizeOf({ measures }: Anatomy): number {
    let size = 0;
    for (let at = 0; at < measures.length; at++) if (this.movable[at]) size += measures[at].size;
    return size;
  }

  /** How often the walk has been to this arrangement of constructors before. */
  private visit({ measures }: Anatomy): number {
    let hash = 0;
    for (let at = 0; at < measures.length; at++)
      if (this.movable[at]) hash = mix(hash, measures[at].skeleton);
    return this.visits.add(hash);
  }

  private headingOf(leg: Leg): Heading {
    const { random } = this.workshop.drawer;
    // What is left after removals differs from what additions alone build, so a leg turns back and forth.
    if (!leg.lead && leg.size >= leg.target && random.chance(0.1)) {
      leg.target = random.chance(0.6) ? leg.size * 0.6 : Math.min(60, leg.size * 1.5);
    }
    if (random.chance(0.2)) return "roam";
    return leg.size < leg.target ? "grow" : leg.size > 1.15 * leg.target + 3 ? "prune" : "roam";
  }

  propose(): Input | undefined {
    const { subject, drawer, free } = this.workshop;
    this.last = undefined;
    const swept = this.sweep?.next();
    if (swept && !swept.done) return swept.value;
    this.sweep = undefined;

    if (!this.leg || this.leg.attemptsLeft <= 0 || this.leg.stalled > PATIENCE) this.leg = this.newLeg();
    const { leg } = this;
    if (leg === undefined) return undefined;
    const heading = this.headingOf(leg);
    const arm = this.bandits[heading].choose(drawer.random);
    this.last = { heading, arm, work: subject.work - WORK_PER_ATTEMPT };
    const moved = this.moves[arm](leg.at);
    // The rare branch that a lead took may depend on the free parameters too.
    return moved && free ? free.redraw(moved, leg.at, leg.lead ? 0.6 : 0) : moved;
  }

  learn(accepted: Anatomy | undefined, richness: number): void {
    const { last, leg } = this;
    if (last === undefined || leg === undefined) return;
    const { subject, guide, free } = this.workshop;
    const reward = accepted?.whole ? this.weigh(leg, last.heading, accepted, richness) : 0;
    this.bandits[last.heading].record(last.arm, reward, subject.work - last.work);
    leg.stalled = reward > 0.3 ? 0 : leg.stalled + 1;
    if (last.heading !== "grow") leg.attemptsLeft--;
    if (accepted && guide.surprise) this.sweep = free?.sweep(guide.surprise);
  }

  /** Moves to an accepted input if it is worth it. Gives the reward for the move that led there. */
  private weigh(leg: Leg, heading: Heading, next: Anatomy, richness: number): number {
    const { size: before, target } = leg;
    const size = this.sizeOf(next);
    const visits = this.visit(next);
    if (size > Math.max(before, 1.5 * target + 4) || leg.lead?.holds() === false) return 0;
    // Richness rises with size, so what an input has beyond the target has to earn its place.
    const worth =
      richness * Math.min(1, Math.sqrt((target + 8) / (size + 8))) - BOREDOM * Math.log2(1 + visits);
    const gain = worth - leg.worth;
    if (Number.isFinite(gain)) this.temperature += (2 * Math.abs(gain) + 0.5 - this.temperature) / 32;
    const { temperature } = this;
    const pruned = heading === "prune" && size < before && size > 0.7 * before;
    if (pruned || gain >= 0 || this.workshop.drawer.random.chance(Math.exp(gain / temperature))) {
      leg.at = next;
      leg.size = size;
      leg.worth = worth;
    } else {
      // Some of its worth was the luck of its free parameters.
      leg.worth += gain / 2;
    }
    const onCourse =
      heading === "roam" || pruned || (heading === "grow" && size > before && gain > -temperature);
    // New constructors test more than new integers do, though a change to one integer most often succeeds.
    return onCourse ? 1 / (1 + (heading === "grow" ? Math.min(visits, 2) : visits)) : 0;
  }
}
