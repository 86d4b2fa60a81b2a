// Shrinks an input with a long list that repeats itself: the length by bisection, and all else with the list folded.

import type { Anatomy, Part } from "../input/anatomy.js";
import { mended } from "../input/limits.js";
import { cycled, elementsOf, listsIn } from "../input/long-lists.js";
import { type Input, Measure } from "../input/measure.js";
import type { Problem } from "../problem.js";
import type { Trying } from "./state.js";

export const SHORTEST_FOLDED = 200;
const LONGEST_PERIOD = 16;

export interface Folded {
  /** In this input, the long list is cut to one round of its elements. */
  readonly input: Input;
  /** The path names the shapes and slots that lead to the list. */
  readonly path: string;
  readonly length: number;
}

const pathOf = ({ parent, slot, shape }: Part): string =>
  `${parent ? pathOf(parent) : ""}/${slot}:${shape.id}`;

export function folded(from: Anatomy): Folded | undefined {
  for (const list of listsIn(from)) {
    const elements = elementsOf(list);
    if (elements.length < SHORTEST_FOLDED) continue;
    const hashes = elements.map((one) => new Measure([one], list.shape.variants[1].fields).hash);
    for (let period = 1; period <= LONGEST_PERIOD; period++)
      if (hashes.every((hash, at) => hash === hashes[at % period]))
        return { input: cycled(from, list, elements, period), path: pathOf(list), length: elements.length };
  }
  return undefined;
}

/** Gives the input with its list at full length, or nothing if the list is empty or gone. */
export function unfolded(problem: Problem, { input, path, length }: Folded): Input | undefined {
  const from = problem.anatomy(input);
  const list = listsIn(from).find((one) => pathOf(one) === path);
  const elements = list ? elementsOf(list) : [];
  if (!list || elements.length === 0) return undefined;
  problem.charge("part", length);
  return mended(cycled(from, list, elements, length), problem.shapes);
}

/** Bisects for the least length that fails. */
export function* shortest(start: Folded, fails: (one: Folded) => Trying<boolean>): Trying<Folded> {
  let passes = 0;
  let { length } = start;
  // Only the limit on a call's arguments lies so far out. It varies with the stack's depth, so a margin is left.
  while (length - passes > (passes > 100_000 ? length / 32 : 1)) {
    const middle = (passes + length) >> 1;
    if (yield* fails({ ...start, length: middle })) length = middle;
    else passes = middle;
  }
  return { ...start, length };
}
