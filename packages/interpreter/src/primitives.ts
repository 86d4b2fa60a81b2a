// The operations of the core's `primitive` form, on the numbers inside their operands.

import { printFloat } from "@pun-lang/syntax/internal";
import type { Primitive } from "@pun-lang/types/internal";
import { int } from "./integer.js";
import { character, float, LAST_CODE_POINT } from "./scalars.js";
import type { Int, Value } from "./value.js";

/** The operators are compiled in line. */
export type NamedPrimitive = Exclude<Primitive, "+" | "-" | "*" | "/" | "negate">;

/** Whether an operation takes an integer. The others take floats. */
export const takesInteger = (operation: Primitive): boolean =>
  operation === "chr" || operation === "to-float";

function whole(rounded: number): Int | string {
  if (!Number.isFinite(rounded)) return `${printFloat(rounded)} cannot be rounded to an integer`;
  // Adding zero turns JavaScript's negative zero into zero.
  return Number.isSafeInteger(rounded) ? rounded + 0 : int.of(BigInt(rounded));
}

/** Gives the message of a run-time error, if there is no value. */
export function applyPrimitive(operation: NamedPrimitive, operand: Int): Value | string {
  const a = Number(operand);
  switch (operation) {
    case "sqrt":
      return float(Math.sqrt(a));
    case "to-float":
      return float(a);
    case "floor":
      return whole(Math.floor(a));
    case "round":
      return whole(Math.round(a));
    case "chr":
      return a >= 0 && a <= LAST_CODE_POINT
        ? character(a)
        : `No character has the code point ${Number.isSafeInteger(a) ? a : "given"}`;
  }
}
