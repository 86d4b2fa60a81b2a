// A bulk trial is an input with one very long list or string. Such trials come after the search, which they would slow
// and not guide.

import type { Part } from "../input/anatomy.js";
import { mended } from "../input/limits.js";
import { codesRound, cycled } from "../input/long-lists.js";
import type { Input } from "../input/measure.js";
import type { Problem } from "../problem.js";
import { FIRST_RUNG, Fillings } from "./fillings.js";

export interface BulkTrial {
  readonly input: Input;
  /** This many steps are enough for code that takes time in proportion to the length. */
  readonly steps: number;
  /**
   * The longest list has more elements than a call may have arguments. With a shorter one, a stack overflow only shows
   * a deep recursion.
   */
  readonly isLongest: boolean;
}

/** A trial is `slow` if it ran out of anything, or took so long that four times the length could take seconds. */
export type BulkOutcome = "passed" | "rejected" | "slow";

export interface BulkOptions {
  readonly seed: string;
  /** These inputs are lengthened. The most promising come first. */
  readonly corpus: readonly Input[];
  /** No list is made longer than this. For JavaScript, it should be more than a call may have arguments. */
  readonly longest: number;
  /** This is for code that must not be cut off. It meets shorter lists first, and a long one only if those were quick. */
  readonly isCautious?: boolean;
}

/** A cautious search tries these lengths before the first rung, and goes on from one that took at most so many steps. */
const APPROACH = [2 ** 4, 2 ** 5, 2 ** 6, 2 ** 7];
const APPROACH_STEPS = 1_000_000;

/** It leaves a place alone once this many inputs have been slow there, and trusts one where this many have passed. */
const ENOUGH = 3;

/** Each length is tried only if the one before was quick, so code that is quadratic never meets the later ones. */
const LADDER = [2 ** 10, 2 ** 12, 2 ** 14, 2 ** 16];

/** A trial may take this many steps, however short its list is. */
const LEAST_STEPS = 200_000;

/** A trial may take this many more steps for each element of its list. */
const STEPS_PER_ELEMENT = 100;

/** Climbing the ladder may take this share of the work that the search has done. */
const SHARE_OF_WORK = 0.25;

/**
 * This many inputs may climb even beyond that share, if they have a new list or take a new branch. So may any number of such
 * inputs whose lists must stay short.
 */
const FREE_CLIMBS = 3;

/** Only this many inputs of the corpus are lengthened. */
const MOST_INPUTS = 60;

/** A climber is an input that passed with its list at the first rung, and so may be tried with longer ones. */
interface Climber {
  trial(length: number): BulkTrial;
  readonly place: string;
  /** A climber is new if none before it had a list in its place, or took one of its branches. */
  readonly isNew: boolean;
  /** Its list may be no longer than this. */
  readonly most: number;
  /** Its first trial took this much work. */
  readonly cost: number;
}

type Trials<Result> = Generator<BulkTrial, Result, BulkOutcome>;

const isUnderLimit = ({ parent }: Part): boolean =>
  parent !== undefined && (parent.shape.limit !== undefined || isUnderLimit(parent));

function* approach(trial: Climber["trial"]): Trials<BulkOutcome> {
  for (const length of APPROACH)
    if ((yield { ...trial(length), steps: APPROACH_STEPS }) === "slow") return "slow";
  return "passed";
}

/** Tries each input with one of its lists at the first rung, and returns those that passed. */
function* findClimbers(problem: Problem, options: BulkOptions): Trials<Climber[]> {
  const { trace } = problem;
  const fillings = new Fillings(problem, options.seed);
  /** This holds the places and the branches of the climbers so far. */
  const met = new Set<string | number>();
  const climbers: Climber[] = [];
  const slowAt = new Map<string, number>();
  for (const [count, input] of options.corpus.slice(0, MOST_INPUTS).entries()) {
    const from = problem.anatomy(input);
    const filling = fillings.next(from, met);
    if (!filling) continue;
    const { list, elements, place, least, most } = filling;
    const limit = list.parent?.shape.limit;
    // A text is read from its elements, so that a long one needs no cells.
    const isInLanguage = (length: number): boolean | undefined =>
      limit?.kind === "language" ? limit.language.has(codesRound(elements, length)) : undefined;
    const trial = (wanted: number): BulkTrial => {
      const length = Math.max(least, Math.min(most, wanted));
      problem.charge("part", length);
      const steps = LEAST_STEPS + STEPS_PER_ELEMENT * length;
      const long = cycled(from, list, elements, length);
      const mayBreakLimit = isUnderLimit(list.parent && isInLanguage(length) ? list.parent : list);
      return {
        input: mayBreakLimit ? mended(long, problem.shapes) : long,
        steps,
        isLongest: length === options.longest,
      };
    };
    // The elements of a set cannot go round, and nor can most texts of a language.
    const rung = Math.max(least, Math.min(most, FIRST_RUNG));
    if (isInLanguage(rung) === false) continue;
    const round = cycled(from, list, elements, rung);
    if (isUnderLimit(list) && mended(round, problem.shapes) !== round) continue;
    const first = trial(FIRST_RUNG + 1 - (count % 3));
    const slowHere = slowAt.get(place) ?? 0;
    if (!problem.measure(first.input).ordinary || slowHere >= ENOUGH) continue;
    const isTrusted = slowHere === 0 && climbers.filter((one) => one.place === place).length >= ENOUGH;
    let outcome = options.isCautious && !isTrusted ? yield* approach(trial) : "passed";
    const metBefore = met.size;
    const workBefore = problem.work;
    if (outcome !== "slow") outcome = yield first;
    if (outcome === "slow" && options.isCautious) slowAt.set(place, slowHere + 1);
    if (outcome !== "passed") continue;
    for (const one of [place, ...trace.branches.subarray(0, trace.branchCount)]) met.add(one);
    climbers.push({ trial, place, most, isNew: met.size > metBefore, cost: problem.work - workBefore });
  }
  return climbers;
}

/** Takes each climber up the ladder for as long as it passes, until the budget of work is spent. */
function* climb(
  problem: Problem,
  climbers: readonly Climber[],
  longest: number,
  budget: number,
): Trials<void> {
  /** For each place, this holds the length from which the code is slow. */
  const ceilings = new Map<string, number>();
  const end = problem.work + budget;
  for (const [count, { trial, place, most, isNew }] of climbers.entries()) {
    const isFree = isNew && (count < FREE_CLIMBS || most < LADDER[1]);
    if (problem.work > end && !isFree) continue;
    // A new climber goes just past each power of two. The others stop at it, or just short of it.
    const lengths = isNew
      ? [...LADDER.filter((one) => 2 * one <= longest).map((one) => one + 1), longest]
      : LADDER.map((one) => one - (count % 2));
    for (const length of lengths.filter((one) => one <= longest)) {
      if (length + 2 >= (ceilings.get(place) ?? Number.POSITIVE_INFINITY)) break;
      const outcome = yield trial(length);
      if (outcome === "slow") ceilings.set(place, length);
      if (outcome !== "passed" || length >= most) break;
    }
  }
}

export function* bulkTrials(problem: Problem, options: BulkOptions): Trials<void> {
  const budget = problem.work * SHARE_OF_WORK;
  const climbers = yield* findClimbers(problem, options);
  climbers.sort((a, b) => Number(b.isNew) - Number(a.isNew) || a.cost - b.cost);
  yield* climb(problem, climbers, options.longest, budget);
}
