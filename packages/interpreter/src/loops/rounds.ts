// Proves from two rounds of a recursion that all later ones go the same way, as when a counter has passed its end.
//
// Let the arguments change only in their integers, by the same amounts each time. If a round only adds integers and
// multiplies them by fixed ones, then each integer in it is a linear function of the round's number, which two rounds
// determine. So a comparison whose sides draw no closer from the first round to the second never comes out otherwise.
import type { Core, CorePattern } from "@pun-lang/types";
import { int } from "../integer.js";
import type { CallSite } from "../observer.js";
import { field, type Int, type Value } from "../value.js";

/** Something that a round did: an operation with its operands, or the start or the end of a call. */
export interface Event {
  readonly site: Core | CorePattern | CallSite | "return";
  readonly operands: readonly Value[];
}

/** Values that take more constructors than this to compare count as different. */
const MOST_COMPARED = 64;

const isInteger = (value: Value): value is Int => typeof value === "number" || typeof value === "bigint";

/**
 * Whether the values differ only in integers, and those by as much from the first to the second as from the second to
 * the third. `Object.is` tells `0.0` from `-0.0`, as a division does.
 */
export function moveEvenly(
  first: readonly Value[],
  second: readonly Value[],
  third: readonly Value[],
): boolean {
  let left = MOST_COMPARED;
  const even = (a: Value, b: Value, c: Value): boolean => {
    if (Object.is(a, b) && Object.is(b, c)) return true;
    if (isInteger(a)) return int.subtract(b as Int, a) === int.subtract(c as Int, b as Int);
    if (typeof a !== "object" || typeof b !== "object" || typeof c !== "object") return false;
    if (a.tag !== b.tag || b.tag !== c.tag || left-- <= 0) return false;
    const { notation } = a.tag.data;
    if (notation === "float" || notation === "character")
      return Object.is(a.f0, b.f0) && Object.is(b.f0, c.f0);
    return a.tag.fields.every((_, at) => even(field(a, at), field(b, at), field(c, at)));
  };
  return first.every((one, at) => even(one, second[at], third[at]));
}

/** A move that is undone is even only if it is none. */
export const areSame = (first: readonly Value[], second: readonly Value[]): boolean =>
  moveEvenly(first, second, first);

function goesAlike({ site, operands }: Event, next: Event): boolean {
  if (site !== next.site) return false;
  if (areSame(operands, next.operands)) return true;
  const [[a, b], [c, d]] = [operands, next.operands];
  if (typeof site !== "object" || !("kind" in site) || site.kind === "primitive") return false;
  if (site.kind === "arithmetic") return site.operator === "*" && (a === c || b === d);
  if (!isInteger(a)) return false;
  const [before, after] = [int.subtract(a, b as Int), int.subtract(c as Int, d as Int)];
  return before === after || (before > 0 && after > before) || (before < 0 && after < before);
}

/** For two rounds in a row, whose arguments move evenly. */
export const goOnAlike = (first: readonly Event[], second: readonly Event[]): boolean =>
  first.length === second.length && first.every((event, at) => goesAlike(event, second[at]));
