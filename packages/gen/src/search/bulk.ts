// Inputs with one very long list or string. They come after the search, which they would slow and not guide.
import { Drawer } from "../draw/drawer.js";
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

/** Of the work that the search has done. But each list of the parameters gets one climb, up to so many. */
const [SHARE, FREE_CLIMBS, MOST_CLIMBS] = [0.5, 3, 40];

export function* bulkTrials(problem: Problem, options: BulkOptions): Generator<BulkTrial, void, BulkOutcome> {
  const drawer = new Drawer(problem, new Random(`${options.seed} bulk`));
  const { random } = drawer;
  const end = problem.work * (1 + SHARE);
  /** By place, the length from which the code is slow. */
  const ceilings = new Map<string, number>();
  let climbs = 0;
  for (const input of options.corpus.slice(0, 5 * MOST_CLIMBS)) {
    const from = problem.anatomy(input);
    const lists = listsIn(from).map((list) => ({
      list,
      place: `${list.parameter} ${list.parent?.shape.id} ${list.slot}`,
    }));
    const fresh = ceilings.size < FREE_CLIMBS ? lists.filter(({ place }) => !ceilings.has(place)) : [];
    const chosen = fresh[0] ?? (problem.work < end && climbs < MOST_CLIMBS ? random.pick(lists) : undefined);
    const element = chosen?.list.shape.usable[1]?.fields[0];
    if (!chosen || !element) continue;
    const { list, place } = chosen;
    drawer.begin(1);
    const own = elementsOf(list).slice(0, random.pick([1, 1, 8]));
    const elements = own.length > 0 ? own : [drawer.value(element, 0)];
    if (!problem.measure(cycled(from, list, elements, 1)).ordinary) continue;
    // A first climb goes just beyond each power of two, and on to the top. Later ones also stop at it, or short of it.
    const offset = ceilings.has(place) ? [0, -1, 1][climbs % 3] : 1;
    const lengths = [...LADDER.map((length) => length + offset), ...(fresh[0] ? [options.longest] : [])];
    climbs++;
    for (const length of lengths.filter(
      (one) => one + 2 < (ceilings.get(place) ?? Number.POSITIVE_INFINITY),
    )) {
      problem.charge("part", length);
      const outcome = yield {
        input: cycled(from, list, elements, length),
        steps: LEAST_STEPS + STEPS_PER_ELEMENT * length,
        isLongest: length === options.longest,
      };
      if (outcome === "slow" || !ceilings.has(place))
        ceilings.set(place, outcome === "slow" ? length : Number.POSITIVE_INFINITY);
      if (outcome !== "passed") break;
    }
  }
}
