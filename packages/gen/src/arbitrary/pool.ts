// Values of every size that meet a condition, found with a fixed seed.
import { Drawer } from "../draw/drawer.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { Random } from "../input/random.js";
import { Search, type SearchOptions } from "../search/search.js";
import { DRAWS } from "../tuning.js";
import type { Condition } from "./condition.js";
import { miss, nearestTo, type Walk } from "./walk.js";

/** The pool keeps sizes apart in steps of this many constructors. */
const SIZE_STEP = 4;

/** What a search finds while it has less than the work that `budget` gives for so many finds. */
function finds(condition: Condition, options: SearchOptions, budget: (found: number) => number): Input[] {
  const subject = condition.subject();
  const search = new Search(subject, (input) => (condition.holds(input) ? "accepted" : "rejected"), {
    ...options,
    without: ["repeat", "dense"],
    largest: DRAWS.largest,
  });
  const found: Input[] = [];
  while (found.length < DRAWS.poolFinds && subject.work < budget(found.length)) {
    const find = search.attempt();
    if (find) found.push(find.input);
  }
  return found;
}

/** By every method. It ends at the `work` once it has found something, and otherwise goes on far longer. */
export function searchFor(condition: Condition, seed: string, work: number): Input[] {
  return finds(condition, { seed, methods: ["small", "random", "narrow", "walk"] }, (found) =>
    found > 0 ? work : DRAWS.mostWork,
  );
}

function isScarce(size: number, pool: readonly Anatomy[]): boolean {
  const step = Math.floor(size / SIZE_STEP);
  return pool.filter((one) => Math.floor(one.size / SIZE_STEP) === step).length < DRAWS.poolPerSize;
}

/** Adds the sizes that the pool is short of, by editing what it has. False if that does not reach them all. */
function widen(pool: Anatomy[], walk: Walk): boolean {
  const { subject } = walk;
  const drawer = new Drawer(subject, new Random(""));
  const end = subject.work + DRAWS.editingWork;
  for (let budget = DRAWS.small; budget <= DRAWS.largest; budget += SIZE_STEP) {
    const size = subject.leastSize + budget;
    for (let count = 0; count < DRAWS.poolPerSize && isScarce(size, pool) && subject.work < end; count++) {
      const from = drawer.random.pick(nearestTo(size, pool));
      pool.push(walk.take(drawer, { from, size, changes: DRAWS.poolChanges, donors: pool }));
    }
    if (pool.every((one) => miss(one, size) > 0)) return false;
  }
  return true;
}

/** Narrowing's values are independent and fair, so they come first. The whole search is the slowest way to more. */
export function fillPool(condition: Condition, walk: Walk): Anatomy[] {
  const { subject } = walk;
  const narrowing: SearchOptions = { seed: "", methods: ["narrow"], after: DRAWS.poolFinds };
  const pool = finds(condition, narrowing, () => DRAWS.narrowingWork).map((input) => subject.anatomy(input));
  if (pool.length > 0 && widen(pool, walk)) return pool;
  for (const input of new Random("").shuffled(searchFor(condition, "", DRAWS.searchWork))) {
    const anatomy = subject.anatomy(input);
    if (isScarce(anatomy.size, pool)) pool.push(anatomy);
  }
  return pool;
}
