// A long list is made, and shrunk, as a few elements and a length.
import type { Data, Value } from "@pun-lang/interpreter";
import { itemsOf, listOf, numberIn } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "./anatomy.js";
import type { Input } from "./measure.js";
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
