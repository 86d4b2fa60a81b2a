// One value from one short search, which is then grown if it falls short of the size that was drawn for it.
import type { Value } from "@pun-lang/interpreter";
import { printType } from "@pun-lang/types";
import type { Random } from "../random.js";
import type { MethodName } from "../search/method.js";
import { type Find, Search, type SearchOptions } from "../search/search.js";
import type { Subject } from "../subject.js";
import type { Condition } from "./condition.js";
import { grow } from "./grow.js";
import { stir } from "./stir.js";

/** In constructors. A binary tree has about two for each node, and three if its nodes have colours. */
const LARGEST = 60;
const LARGEST_WHEN_SMALL = 6;

/** The work for which a draw goes on looking for a value of its size, once it has some value. */
const PATIENCE = 25_000;

/** The work after which a draw that has nothing stops aiming at its size, and after which it gives up. */
const AIMED_EFFORT = 400_000;
const TOTAL_EFFORT = 80_000_000;

/** Sizes grow with a run. A draw starts as if this many tests lay behind it. */
const WARMED_UP = 300;

const METHODS: readonly MethodName[] = ["random", "narrow", "walk"];

interface Aim {
  /** Absent if any size will do. */
  readonly size: number | undefined;
  /** How many finds of about that size to choose among. */
  readonly choices: number;
  /** Whether to take the simplest of them. Otherwise the last wins, as it has come furthest from the obvious. */
  readonly simplest: boolean;
}

function nearest(
  condition: Condition,
  subject: Subject,
  aim: Aim,
  options: SearchOptions,
  effort: number,
): Find | undefined {
  const search = new Search(subject, (input) => (condition.holds(input) ? "accepted" : "rejected"), options);
  const miss = ({ size }: Find): number =>
    aim.size === undefined ? 0 : Math.max(0, Math.abs(size - aim.size) - aim.size / 4 - 1);
  let best: Find | undefined;
  let hits = 0;
  for (let end = subject.work + effort; subject.work < end && hits < aim.choices && !search.finished; ) {
    const find = search.attempt();
    if (find === undefined) continue;
    if (best === undefined) end = subject.work + PATIENCE;
    if (miss(find) === 0) hits++;
    const order =
      best && (miss(find) - miss(best) || (aim.simplest && subject.compare(find.input, best.input)));
    if (!order || order < 0) best = find;
  }
  return best;
}

export function draw(condition: Condition, random: Random, small: boolean): Value {
  const subject = condition.subject();
  const [{ grows, minSize, type }] = subject.shapes;
  const extra = small ? random.scaled(LARGEST_WHEN_SMALL) : random.below(LARGEST + 1);
  // Where all values have much the same size, only their integers can make them small or varied.
  const aim = grows
    ? { size: minSize + extra, choices: 1, simplest: false }
    : { size: undefined, choices: small ? 4 : random.between(1, 4), simplest: small };
  const seed = `${random.word()}:${random.word()}`;
  const aimed = {
    seed,
    methods: METHODS,
    after: WARMED_UP,
    largest: grows ? Math.ceil(1.25 * extra) : extra,
  };
  const find =
    nearest(condition, subject, aim, aimed, AIMED_EFFORT) ??
    nearest(condition, subject, aim, { seed, methods: ["small", ...METHODS] }, TOTAL_EFFORT);
  if (find === undefined) {
    throw condition.error(
      `Found no value of \`${printType(type)}\` that meets this predicate`,
      "It may be impossible. If it is not, a function in the program that builds such values helps the search.",
    );
  }
  if (aim.simplest) return find.input[0];
  const found = subject.anatomy(find.input);
  const size = aim.size ?? 0;
  const grown =
    found.size < 0.75 * size - 1 ? grow(condition, subject, found, Math.ceil(0.85 * size), random) : found;
  return stir(condition, subject, grown, random).input[0];
}
