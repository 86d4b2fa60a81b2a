// A long list is made, and shrunk, as a few elements and a length.
import { type Data, int, type Value } from "@pun-lang/interpreter";
import { itemsOf, listOf, numberIn, stringOf } from "@pun-lang/interpreter/internal";
import { Anatomy, type Part } from "./anatomy.js";
import { mended } from "./limits.js";
import { type Input, MAX_PARTS, Measure } from "./measure.js";
import type { Shape } from "./shape.js";

/** Gives the whole lists in an input, and not their tails. */
export const listsIn = ({ parts }: Anatomy): Part[] =>
  parts.filter(({ shape, parent }) => shape.isList && parent?.shape !== shape);

/** Gives the whole strings in an input, or only those of one shape. */
export const stringsIn = (from: Anatomy, only?: Shape): Part[] =>
  listsIn(from).filter(({ shape }) => (only ? shape === only : shape.isString));

export const elementsOf = ({ value }: Part): Value[] => itemsOf(value as Data);

/** Gives the code points of a text that goes round these characters until it has the length. */
export function codesRound(characters: readonly Value[], length: number): number[] {
  const codes: number[] = [];
  for (let at = 0; at < length; at++) codes.push(numberIn(characters[at % characters.length]));
  return codes;
}

/** Gives the input with a list that goes round these elements until it has the length. */
export function cycled(from: Anatomy, list: Part, elements: readonly Value[], length: number): Input {
  if (list.shape.cycled) return from.with(list, list.shape.cycled(elements, length));
  const items = new Array<Value>(length);
  for (let at = 0; at < length; at++) items[at] = elements[at % elements.length];
  return from.with(list, listOf(items));
}

/**
 * Gives up to so many distinct elements for a list, but no more than leave the input small enough to be shrunk. Their integers
 * count on from those of the first, or else their strings are counts. If it has neither, there are none. They end where they
 * would leave their type.
 */
export function counting(from: Anatomy, list: Part, first: Value, step: number, most: number): Value[] {
  const shapes = [list.shape.variants[1].fields[0]];
  const model = new Anatomy([first], shapes);
  const strings = stringsIn(model);
  if (!model.whole || model.integers.length + strings.length === 0) return [];
  const nth = (at: number): Input =>
    model.integers.length > 0
      ? model.mapIntegers((one) => int.add(one, step * at))
      : model.map((part, old) => (strings.includes(part) ? stringOf(at.toString(36)) : old));
  const room = (MAX_PARTS - from.count) / (new Measure(nth(most), shapes).count + 1);
  const elements: Value[] = [];
  while (elements.length + 1 <= Math.min(most, room)) {
    const next = nth(elements.length);
    if (!new Measure(next, shapes).ordinary || mended(next, shapes) !== next) break;
    elements.push(next[0]);
  }
  return elements;
}
