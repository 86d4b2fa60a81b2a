import type { Subject } from "@pun-lang/gen";
import { inPrelude } from "@pun-lang/types";
import { excerptOf } from "./excerpt.js";
import type { Excerpt } from "./result.js";

/**
 * Gives the program's arms that no input took, with the given branches of JavaScript, in the order of the source.
 * A discarded input reaches arms too, or those that reject would all seem unreached.
 */
export function unreachedIn<Branch extends Excerpt>(
  { machine: { coverage }, code }: Subject,
  branches: readonly Branch[],
): (Excerpt | Branch)[] {
  const arms = code
    .flatMap((core) => (core.kind === "case" ? core.arms : []))
    .filter(({ span, body }) => !inPrelude(span) && !coverage?.counts[coverage.siteOf(body) ?? -1]);
  return [...arms.map(({ span }) => excerptOf(span)), ...branches].sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.start - b.start,
  );
}
