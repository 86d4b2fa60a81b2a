// A short lookahead can be decided where it stands, with no need to read the whole text.
import { has } from "./characters.js";
import type { Term } from "./grammar.js";

/** Places are the bits of an integer, so only a lookahead up to this length can be followed. */
const LONGEST = 30;

/** Gives the places at which a term may end if it begins at any of these, or nothing if the term is not plain enough. */
function endsOf(term: Term, starts: number, ahead: readonly number[]): number | undefined {
  let ends: number | undefined = 0;
  if (term.kind === "characters") {
    for (let at = 0; starts >> at > 0 && at < ahead.length; at++)
      if ((starts >> at) & 1 && has(term.set, ahead[at])) ends |= 2 << at;
  } else if (term.kind === "sequence") {
    ends = starts;
    for (const item of term.items) ends = ends && endsOf(item, ends, ahead);
  } else if (term.kind === "choice" || (term.kind === "repeat" && term.most === 1)) {
    if (term.kind === "repeat" && term.least === 0) ends = starts;
    for (const item of term.kind === "choice" ? term.items : [term.item]) {
      const own = endsOf(item, starts, ahead);
      if (own === undefined) return undefined;
      ends |= own;
    }
  } else return undefined;
  return ends;
}

/** Tells whether an assertion is certain to hold at a place in a text. */
export function surelyHolds(
  { item, isBehind, negate }: Term & { kind: "look" },
  text: readonly number[],
  at: number,
): boolean {
  if (isBehind || item.longest > LONGEST) return false;
  const ends = endsOf(item, 1, text.slice(at, at + item.longest));
  return ends !== undefined && (ends === 0) === negate;
}
