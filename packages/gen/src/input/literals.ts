// The literals in the code under test, which are likelier than other values to matter to it.
import { type Int, int } from "@pun-lang/interpreter";
import type { Words } from "@pun-lang/interpreter/internal";
import { codesOf, isSurrogate } from "./code-points.js";

export interface Literals {
  readonly integers: readonly Int[];
  readonly floats: readonly number[];
  /** Strings and characters, as code points. None is empty. */
  readonly texts: readonly (readonly number[])[];
}

/** The value of a literal in a pattern or in the core, where every integer is a bigint. */
export const literal = (value: bigint | boolean): Int | boolean =>
  typeof value === "bigint" ? int.of(value) : value;

const MOST_KEYWORDS = 40;

/** A bigint counts as an integer alone. A number counts as a float, and also as an integer if it is one. */
export function literalsOf({ strings, numbers }: Words<Int>): Literals {
  const keywords = strings.flatMap((text) => text.match(/\w{2,}/g)?.slice(0, MOST_KEYWORDS) ?? []);
  const whole = numbers.filter((one) => typeof one === "bigint" || Number.isSafeInteger(one));
  return {
    integers: [...new Set(whole.map((one) => int.of(BigInt(one))))],
    floats: [...new Set(numbers.filter((one) => typeof one === "number"))],
    texts: [...new Set([...strings, ...keywords])]
      .map((text) => codesOf(text).filter((one) => !isSurrogate(one)))
      .filter(({ length }) => length > 0),
  };
}
