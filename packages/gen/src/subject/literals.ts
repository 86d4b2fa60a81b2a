// The literals in a program's code, which are likelier than other values to matter to it.
import { type Int, int } from "@pun-lang/interpreter";
import type { Words } from "@pun-lang/interpreter/internal";
import { type Core, type CorePattern, LIST } from "@pun-lang/types";
import { CHAR } from "@pun-lang/types/internal";
import { codesOf, isSurrogate } from "../input/code-points.js";

export interface Literals {
  readonly integers: readonly Int[];
  readonly floats: readonly number[];
  /** Strings and characters, as code points. None is empty. */
  readonly texts: readonly (readonly number[])[];
}

/** The value of a literal in the core, where every integer is a bigint. */
export const literal = (value: bigint | boolean): Int | boolean =>
  typeof value === "bigint" ? int.of(value) : value;

/** Of a longer string, only the start is kept. */
const LONGEST_TEXT = 400;
const MOST_WORDS = 40;

function codeIn(pattern: CorePattern | undefined): number | undefined {
  const code = pattern?.kind === "construct" && pattern.tag.data === CHAR ? pattern.fields[0] : undefined;
  return code?.kind === "literal" ? Number(code.value) : undefined;
}

export function literalsIn(code: readonly Core[], foreign?: Words): Literals {
  const [integers, floats, texts] = [new Set<bigint>(), new Set<number>(), new Set<string>()];
  const inPattern = (pattern: CorePattern): void => {
    let [rest, text] = [pattern, ""];
    while (rest.kind === "construct" && rest.tag.data === LIST && codeIn(rest.fields[0]) !== undefined) {
      text += String.fromCodePoint(codeIn(rest.fields[0]) ?? 0);
      rest = rest.fields[1];
    }
    const own = codeIn(rest);
    texts.add(own === undefined ? text : String.fromCodePoint(own));
    if (rest.kind === "literal" && typeof rest.value === "bigint") integers.add(rest.value);
    if (rest.kind === "construct" && own === undefined) rest.fields.forEach(inPattern);
  };
  for (const core of code) {
    if (core.kind === "literal" && typeof core.value === "bigint") integers.add(core.value);
    if (core.kind === "case") for (const { pattern } of core.arms) inPattern(pattern);
    if (core.kind !== "constant") continue;
    if (core.of === "float") floats.add(core.value);
    else texts.add(core.value.slice(0, LONGEST_TEXT));
  }
  for (const text of foreign?.strings ?? []) texts.add(text);
  // A string may list keywords.
  for (const text of [...texts])
    for (const word of text.match(/\w{2,}/g)?.slice(0, MOST_WORDS) ?? []) texts.add(word);
  for (const number of foreign?.numbers ?? []) {
    floats.add(number);
    if (Number.isSafeInteger(number)) integers.add(BigInt(number));
  }
  return {
    integers: Array.from(integers, int.of),
    floats: [...floats],
    texts: Array.from(texts, (text) => codesOf(text).filter((one) => !isSurrogate(one))).filter(
      ({ length }) => length > 0,
    ),
  };
}
