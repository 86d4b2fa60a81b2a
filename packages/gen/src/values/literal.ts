import { type Int, int } from "@pun-lang/interpreter";

/** The value of a literal in the core, where every integer is a bigint. */
export const literal = (value: bigint | boolean): Int | boolean =>
  typeof value === "bigint" ? int.of(value) : value;
