// A precondition often bounds a number. The search finds how far each number may move, and then spreads its inputs
// evenly over those ranges, since the usual draws keep to zero and to the bounds.
import { type Data, type Int, int } from "@pun-lang/interpreter";
import type { Trace } from "@pun-lang/interpreter/internal";
import { evenly } from "../draw/evenly.js";
import type { Editor } from "../edit/editor.js";
import type { Anatomy, Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import {
  isQuantity,
  numberOf,
  numberSetting,
  plus,
  takesFractions,
  unionAround,
  withSettings,
} from "../input/numbers.js";
import { mix } from "../input/random.js";
import type { Steps } from "../input/steps.js";
import type { Problem } from "../problem.js";
import type { Mutator } from "./mutator.js";
import { type Arm, LEAST_SHARE } from "./scheduler.js";

/** The numbers of a place were accepted between these, which are infinite where no bound was found. */
interface Range {
  readonly low: Int;
  readonly high: Int;
  readonly hasFractions: boolean;
}

/** A place is a parameter or a field. The elements of a list or a tree share one. */
interface Placed {
  readonly part: Part;
  readonly place: number;
}

/** One number of an accepted input is surveyed up to a distance. The input's own test had this cost. */
interface Survey {
  readonly problem: Problem;
  readonly from: Anatomy;
  readonly part: Part;
  readonly reach: number;
  readonly cost: number;
}

/** A number that makes a test cost so many times as much is not followed further. */
const COSTLY = 16;

/** No test is taken to cost less than this. */
const LEAST_COST = 200;

const MOST_PLACES = 32;

/** A bound is looked for at least this far away. Further numbers may make the code slow, so they need a reason. */
const LEAST_REACH = 2 ** 20;

/** A bound is found to within this share of its distance, or to within this much. */
const [PRECISION, FINEST] = [1 / 64, 2 ** -20];

const isBounded = ({ low, high }: Range): boolean => low > -Infinity && high < Infinity;

function placesIn({ parts }: Anatomy): Placed[] {
  const places: number[] = [];
  for (const { parent, shape, slot } of parts) {
    const outer = parent ? places[parent.index] : 0;
    const variant = parent ? (parent.value as Data).tag.index : 0;
    places.push(parent?.shape === shape ? outer : mix(mix(outer, variant), slot));
  }
  return parts.filter(isQuantity).map((part) => ({ part, place: places[unionAround(part).index] }));
}

/** A comparison of distant numbers is a reason to look a little further than that for a bound. */
function reachOf({ comparisons, comparisonCount, left, right }: Trace): number {
  const distances = Array.from(comparisons.subarray(0, comparisonCount), (slot) =>
    Math.abs(left[slot] - right[slot]),
  );
  return Math.max(LEAST_REACH, ...distances.map((one) => Math.ceil(1024 * one)).filter(Number.isFinite));
}

/** Finds the bound on one side of an accepted number, by ever longer leaps and then by halving. It errs outwards. */
function* boundOf({ problem, from, part, reach, cost }: Survey, sign: 1 | -1): Steps<boolean, Int> {
  const own = numberOf(part);
  const { range } = part.shape;
  const farthest = range
    ? Math.min(reach, Math.abs((sign > 0 ? range.high : range.low) - Number(own)))
    : reach;
  const finest = takesFractions(part) ? FINEST : 1;
  let [inside, outside] = [0, Infinity];
  while (outside - inside > Math.max(finest, PRECISION * inside)) {
    if (inside >= farthest) return sign * Infinity;
    let offset = (inside + outside) / 2;
    if (outside === Infinity) offset = Math.min(farthest, Math.max(1, 16 * inside, inside ** 2));
    else if (inside === 0) offset = outside / 16;
    else if (outside > 4 * inside) offset = Math.sqrt(inside) * Math.sqrt(outside);
    if (outside - inside > 1 && offset > 1) offset = Math.round(offset);
    const before = problem.work;
    const isAccepted = yield from.with(...numberSetting(part, plus(own, sign * offset)));
    // Such a number would be refused for its steps or its stack in the end, and that is no bound to spread up to.
    if (problem.work - before > COSTLY * cost) return sign * Infinity;
    if (isAccepted) inside = offset;
    else outside = offset;
  }
  return plus(own, inside === 0 ? 0 : sign * (finest === 1 ? outside - 1 : outside));
}

class Ranges {
  private readonly ranges = new Map<number, Range>();
  private readonly places = new WeakMap<Anatomy, Placed[]>();
  /** This is true while the inputs that are surveyed still show new places. */
  isLearning = true;
  /** This is true if some place is known to have two bounds. */
  hasBounds = false;

  constructor(private readonly editor: Editor) {}

  private placesOf(from: Anatomy): Placed[] {
    const places = this.places.get(from) ?? placesIn(from);
    this.places.set(from, places);
    return places;
  }

  /** Finds the bounds of one number of an accepted input. They may depend on the rest, so later surveys widen them. */
  *survey(from: Anatomy): Steps<boolean> {
    const { ranges, editor } = this;
    const all = this.placesOf(from);
    const unknown = all.filter(({ place }) => !ranges.has(place) && ranges.size < MOST_PLACES);
    const bounded = all.filter(({ place }) => ranges.has(place) && isBounded(ranges.get(place) as Range));
    this.isLearning = unknown.length > 0;
    const chosen = editor.random.pick(this.isLearning ? unknown : bounded);
    const { problem } = editor;
    const before = problem.work;
    if (chosen === undefined || !(yield from.input)) return;
    const { part, place } = chosen;
    const survey = {
      problem,
      from,
      part,
      reach: reachOf(problem.trace),
      cost: problem.work - before + LEAST_COST,
    };
    let low = yield* boundOf(survey, -1);
    let high = low > -Infinity ? yield* boundOf(survey, 1) : Infinity;
    const known = ranges.get(place);
    if (known && known.low < low) low = known.low;
    if (known && known.high > high) high = known.high;
    const inner = 0.618 * Number(low) + 0.382 * Number(high) + FINEST;
    const mayHaveFractions = takesFractions(part) && Number.isFinite(inner);
    const hasFractions =
      known?.hasFractions || (mayHaveFractions && (yield from.with(...numberSetting(part, inner))));
    ranges.set(place, { low, high, hasFractions });
    this.hasBounds = [...ranges.values()].some(isBounded);
  }

  /** Draws all the bounded numbers of an input again, or about half of them. The other numbers are drawn now and then. */
  spread(from: Anatomy): Input | undefined {
    const { random, drawer } = this.editor;
    const share = random.chance(0.8) ? 1 : 0.5;
    const places = random.pick([0, 0, 2, 6]);
    drawer.begin(random.scaled(1000));
    const settings = this.placesOf(from).flatMap(({ part, place }) => {
      const range = this.ranges.get(place);
      if (range === undefined || !random.chance(isBounded(range) ? share : 0.5)) return [];
      if (isBounded(range)) return [numberSetting(part, this.within(range, places))];
      const value = drawer.value(part.shape, 0);
      return numberOf({ shape: part.shape, value }) < range.low ? [] : [[part, value] as const];
    });
    return settings.length > 0 ? withSettings(from, settings) : undefined;
  }

  /** Mostly each number is as likely as another, and sometimes each order of magnitude is. */
  private within({ low, high, hasFractions }: Range, places: number): Int {
    const { random } = this.editor;
    const width = Number(high) - Number(low);
    const isScaled = width > 1000 && width < Infinity && random.chance(0.2);
    if (hasFractions && (places > 0 || width < 4)) {
      const number = Number(low) + random.fraction() * (isScaled ? random.scaled(width) : width);
      return width < 4 && places === 0 ? number : Number(number.toFixed(places));
    }
    const [first, last] = [low, high].map((bound, at) =>
      int.of(typeof bound === "bigint" ? bound : BigInt(at === 0 ? Math.ceil(bound) : Math.floor(bound))),
    );
    if (first > last) return low;
    return evenly(random, first, isScaled ? plus(first, random.scaled(width)) : last);
  }
}

/** The ranges that a precondition accepts are surveyed only once it has rejected something. */
export function rangeArms(mutator: Mutator): Arm[] {
  const { corpus, editor } = mutator;
  const { shapes, allShapes } = editor.problem;
  if (!allShapes.some(({ kind }) => kind === "integer" || kind === "float")) return [];
  const ranges = new Ranges(editor);
  const accepted = (): Anatomy | undefined => mutator.take(corpus.pick(["branch", "detail", "bulk"]));
  // Where an input can grow, its numbers are only a small part of what there is to try.
  const weight = shapes.some(({ grows }) => grows) ? 1 : 5;
  const survey = (): Steps<boolean> | undefined => {
    const from = accepted();
    return from && ranges.survey(from);
  };
  const spread = (): Input | undefined => {
    const from = ranges.hasBounds ? accepted() : undefined;
    return from && ranges.spread(from);
  };
  const surveying = (): number => {
    if (corpus.rejected === 0 || corpus.accepted === 0) return 0;
    return ranges.isLearning ? 2 * weight : LEAST_SHARE;
  };
  const spreading = (): number => (ranges.hasBounds ? 4 * weight : 0);
  const plainShare = (): number => (ranges.hasBounds ? 6 * weight : LEAST_SHARE);
  return [
    { name: "survey", method: "walk", share: surveying, propose: survey },
    // With `accepted`, an arm counts as a cheap one, whose comparisons are seldom traced.
    { name: "spread", method: "walk", share: spreading, plainShare, propose: spread, accepted() {} },
  ];
}
