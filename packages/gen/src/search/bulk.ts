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
  /** More than a call of the code under test may have arguments. */
  readonly longest: number;
}

/** Each is tried only if the one before was quick, so code that is quadratic never meets the later ones. */
const LADDER = [2 ** 8, 2 ** 10, 2 ** 12, 2 ** 14, 2 ** 16];

const [LEAST_STEPS, STEPS_PER_ELEMENT] = [200_000, 100];

/** Of the work that the search has done. Beyond it, a few climbs may go where none has: to a list, or into a branch. */
const [SHARE, FREE_CLIMBS, MOST_INPUTS] = [0.5, 3, 60];

const placeOf = ({ parameter, parent, slot }: Part): string => `${parameter} ${parent?.shape.id} ${slot}`;

export function* bulkTrials(problem: Problem, options: BulkOptions): Generator<BulkTrial, void, BulkOutcome> {
  const drawer = new Drawer(problem, new Random(`${options.seed} bulk`));
  const { random } = drawer;
  const end = problem.work * (1 + SHARE);
  /** By place, the length from which the code is slow. */
  const ceilings = new Map<string, number>();
  const met = new Set<string | number>();
  let climbs = 0;
  for (const [count, input] of options.corpus.slice(0, MOST_INPUTS).entries()) {
    const from = problem.anatomy(input);
    const lists = listsIn(from).filter(({ shape }) => shape.grows);
    const list = lists.find((one) => !met.has(placeOf(one))) ?? random.pick(lists);
    if (!list) continue;
    drawer.begin(1);
    const own = elementsOf(list).slice(0, random.pick([1, 1, 8]));
    const elements = own.length > 0 ? own : [drawer.value(list.shape.variants[1].fields[0], 0)];
    if (!problem.measure(cycled(from, list, elements, 1)).ordinary) continue;
    const [place, known] = [placeOf(list), met.size];
    for (const [rung, round] of [...LADDER, options.longest].entries()) {
      // The first climbs go just beyond each power of two. Others also stop at it, or short of it.
      const length = round + (rung > 0 && climbs <= FREE_CLIMBS ? 1 : 1 - (count % 3));
      const isLongest = round === options.longest;
      if (round >= (ceilings.get(place) ?? Number.POSITIVE_INFINITY) || (isLongest && met.size === known))
        break;
      problem.charge("part", length);
      const steps = LEAST_STEPS + STEPS_PER_ELEMENT * length;
      const outcome = yield { input: cycled(from, list, elements, length), steps, isLongest };
      if (outcome === "slow") ceilings.set(place, round);
      if (outcome !== "passed") break;
      if (rung > 0) continue;
      for (const one of [place, ...problem.trace.branches.subarray(0, problem.trace.branchCount)])
        met.add(one);
      if (problem.work > end && (met.size === known || climbs >= FREE_CLIMBS)) break;
      climbs++;
    }
  }
}
