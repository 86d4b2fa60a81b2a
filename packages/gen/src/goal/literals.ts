import type { Int } from "@pun-lang/interpreter";
import type { Words } from "@pun-lang/interpreter/internal";
import { type Core, type CorePattern, LIST } from "@pun-lang/types";
import { characterIn } from "@pun-lang/types/internal";

/** Of a longer string, only the start is kept. */
const LONGEST_TEXT = 400;

/** Gives the literals in some code and in its patterns, and then those of the JavaScript that it calls. */
export function wordsIn(code: readonly Core[], foreign?: Words): Words<Int> {
  const strings: string[] = [];
  const numbers: Int[] = [];
  const inPattern = (pattern: CorePattern): void => {
    let rest = pattern;
    let text = "";
    while (rest.kind === "construct" && rest.tag.data === LIST && characterIn(rest.fields[0])) {
      text += characterIn(rest.fields[0]);
      rest = rest.fields[1];
    }
    strings.push(characterIn(rest) ?? text);
    if (rest.kind === "literal" && typeof rest.value === "bigint") numbers.push(rest.value);
    if (rest.kind === "construct" && !characterIn(rest)) rest.fields.forEach(inPattern);
  };
  for (const core of code) {
    if (core.kind === "literal" && typeof core.value === "bigint") numbers.push(core.value);
    if (core.kind === "case") for (const { pattern } of core.arms) inPattern(pattern);
    if (core.kind !== "constant") continue;
    if (core.of === "float") numbers.push(core.value);
    else strings.push(core.value.slice(0, LONGEST_TEXT));
  }
  return { strings: strings.concat(foreign?.strings ?? []), numbers: numbers.concat(foreign?.numbers ?? []) };
}
