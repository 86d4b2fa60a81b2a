// This is the one order of simplicity, which every pass obeys.

import type { Closure, Data, Int } from "@pun-lang/interpreter";
import { numberIn } from "@pun-lang/interpreter/internal";
import type { Anatomy } from "./anatomy.js";
import { rankOf } from "./code-points.js";
import { compareFloats } from "./doubles.js";
import { originOf } from "./limits.js";

/** Integers come in the order 0, 1, -1, 2, -2. */
export function compareIntegers(a: Int, b: Int): number {
  const x = a < 0 ? -a : a;
  const y = b < 0 ? -b : b;
  return x < y ? -1 : x > y ? 1 : Number(a < 0) - Number(b < 0);
}

/**
 * The result is negative if the first input is the simpler. That one has fewer constructors, or else the simpler part
 * at the first place where the two differ, from the outside in and from left to right.
 */
export function compareInputs(first: Anatomy, second: Anatomy): number {
  if (first.size !== second.size) return first.size - second.size;
  for (const [index, { value: a, shape }] of first.parts.entries()) {
    const b = second.parts[index]?.value;
    if (a === b || b === undefined) continue;
    let order: number;
    if (shape.kind === "character") order = rankOf(numberIn(a)) - rankOf(numberIn(b));
    else if (shape.kind === "float") {
      // The bound that is nearest to zero is the simplest, however many digits it has.
      const origin = shape.limit?.kind === "bounds" ? originOf(shape.limit) : undefined;
      const [x, y] = [numberIn(a), numberIn(b)];
      order = Number(y === origin) - Number(x === origin) || compareFloats(x, y);
    } else if (typeof a === "object") order = a.tag.index - (b as Data).tag.index;
    else if (typeof a === "boolean") order = a ? 1 : -1;
    else if (typeof a !== "function") order = compareIntegers(a, b as Int);
    else order = shape.compareFunctions?.(a, b as Closure) ?? 0;
    if (order !== 0) return order;
  }
  return 0;
}
