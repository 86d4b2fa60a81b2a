// The elements of a list may name each other by position, as the jumps of a program do.
import type { Anatomy, Part } from "../input/anatomy.js";
import { elementsOf } from "../input/long-lists.js";

/** Gives the integers in a list that could be the position of an element of this tail of it, but for its first few. */
export function positionsFrom(from: Anatomy, tail: Part, skipped: number): Part[] {
  if (!tail.shape.isList || !from.whole) return [];
  let [list, position] = [tail, 0];
  for (; list.parent?.shape === tail.shape; list = list.parent) position++;
  const [low, high] = [position + skipped, elementsOf(list).length];
  return from.parts
    .slice(list.index, list.end)
    .filter(({ shape, value }) => shape.kind === "integer" && Number(value) >= low && Number(value) <= high);
}
