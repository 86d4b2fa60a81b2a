import { type Int, int } from "@pun-lang/interpreter";

/** Gives the value of a literal in a pattern or in the core, where every integer is a bigint. */
export const literal = (value: bigint | boolean): Int | boolean =>
  typeof value === "bigint" ? int.of(value) : value;
