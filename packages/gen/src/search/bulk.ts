// Inputs with one very long list or string. They come after the search, which they would slow and not guide.
import { Drawer } from "../draw/drawer.js";
import type { Part } from "../input/anatomy.js";
import { cycled, elementsOf, listsIn } from "../input/long-lists.js";
import type { Input } from "../input/measure.js";
import { Random } from "../input/random.js";
import type { Problem } from "../problem.js";

export interface BulkTrial {
  readonly input: Input;
  /** Enough for code that takes time in proportion to the length. */
  readonly steps: number;
  /** Whether it is longer than a call may have arguments. In a shorter one, an overflow is only a deep recursion. */
  readonly isLongest: boolean;
}

/** `slow` is for running out of anything, or taking so long that four times the length could take seconds. */
export type BulkOutcome = "passed" | "rejected" | "slow";

export interface BulkOptions {
  readonly seed: string;
  /** The inputs to lengthen, the most promising first. */
  readonly corpus: readonly Input[];
  /** For JavaScript, more than a call may have arguments. */
  readonly longest: number;
}

const FIRST_RUNG = 2 ** 8;

/** Each is tried only if the one before was quick, so code that is quadratic never meets the later ones. */
const LADDER = [2 ** 10, 2 ** 12, 2 ** 14, 2 ** 16];

const [LEAST_STEPS, STEPS_PER_ELEMENT] = [200_000, 100];

/** Of the work that the search has done. Beyond it, a few inputs may climb if they have a new list or take a new branch. */
const [SHARE, FREE_CLIMBS, MOST_INPUTS] = [0.25, 3, 60];

const placeOf = ({ parameter, parent, slot }: Part): string => `${parameter} ${parent?.shape.id} ${slot}`;

export function* bulkTrials(problem: Problem, options: BulkOptions): Generator<BulkTrial, void, BulkOutcome> {
  const drawer = new Drawer(problem, new Random(`${options.seed} bulk`));
  const [{ random }, { trace }, budget] = [drawer, problem, problem.work * SHARE];
  const met = new Set<string | number>();
  const climbers = [];
  for (const [count, input] of options.corpus.slice(0, MOST_INPUTS).entries()) {
    const from = problem.anatomy(input);
    const lists = listsIn(from).filter(({ shape }) => shape.grows);
    const list = lists.find((one) => !met.has(placeOf(one))) ?? random.pick(lists);
    if (!list) continue;
    drawer.begin(1);
    const own = elementsOf(list).slice(0, random.pick([1, 1, 8]));
    const elements = own.length > 0 ? own : [drawer.value(list.shape.variants[1].fields[0], 0)];
    const trial = (length: number): BulkTrial => {
      problem.charge("part", length);
      const steps = LEAST_STEPS + STEPS_PER_ELEMENT * length;
      return { input: cycled(from, list, elements, length), steps, isLongest: length === options.longest };
    };
    const [first, known, start] = [trial(FIRST_RUNG + 1 - (count % 3)), met.size, problem.work];
    if (!problem.measure(first.input).ordinary || (yield first) !== "passed") continue;
    for (const one of [placeOf(list), ...trace.branches.subarray(0, trace.branchCount)]) met.add(one);
    climbers.push({ trial, place: placeOf(list), isNew: met.size > known, cost: problem.work - start });
  }
  climbers.sort((a, b) => Number(b.isNew) - Number(a.isNew) || a.cost - b.cost);
  /** By place, the length from which the code is slow. */
  const ceilings = new Map<string, number>();
  const end = problem.work + budget;
  for (const [count, { trial, place, isNew }] of climbers.entries()) {
    if (problem.work > end && !(isNew && count < FREE_CLIMBS)) return;
    // The others stop at each power of two, or short of it.
    const lengths = isNew
      ? [...LADDER.filter((one) => 2 * one <= options.longest).map((one) => one + 1), options.longest]
      : LADDER.map((one) => one - (count % 2));
    for (const length of lengths.filter((one) => one <= options.longest)) {
      const outcome: BulkOutcome =
        length + 2 < (ceilings.get(place) ?? Number.POSITIVE_INFINITY) ? yield trial(length) : "rejected";
      if (outcome === "slow") ceilings.set(place, length);
      if (outcome !== "passed") break;
    }
  }
}
