// The order of simplicity on the terms of functions.
import { childrenOf, printTerm, type Term, type TermOf } from "@pun-lang/syntax";
import { codesOf, rankOf } from "./code-points.js";
import { compareFloats } from "./doubles.js";

function termSize(term: Term): number {
  const binders = term.kind === "lambda" ? term.parameters.length : 1;
  return childrenOf(term).reduce((sum, child) => sum + termSize(child.term), binders);
}

const literalsOf = (term: Term): TermOf<"float" | "character" | "string">[] =>
  term.kind === "float" || term.kind === "character" || term.kind === "string"
    ? [term]
    : childrenOf(term).flatMap((child) => literalsOf(child.term));

/** Floats and characters have an order of simplicity that is not that of their text. The floats count first. */
function compareLiterals(first: Term, second: Term): number {
  const [a, b] = [first, second].map((term) => {
    const literals = literalsOf(term);
    return {
      floats: literals.flatMap(({ value }) => (typeof value === "number" ? [value] : [])),
      ranks: literals.flatMap(({ value }) => (typeof value === "string" ? codesOf(value).map(rankOf) : [])),
    };
  });
  const inTurn = (xs: number[], ys: number[], compare: (x: number, y: number) => number): number =>
    xs.length - ys.length || xs.reduce((order, x, at) => order || compare(x, ys[at]), 0);
  return inTurn(a.floats, b.floats, compareFloats) || inTurn(a.ranks, b.ranks, (x, y) => x - y);
}

/** Negative if the first term is the simpler: it has fewer parts, or else prints shorter or earlier. */
export function compareTerms(first: Term, second: Term): number {
  const difference = termSize(first) - termSize(second);
  if (difference !== 0) return difference;
  const [a, b] = [printTerm(first), printTerm(second)];
  return a.length - b.length || compareLiterals(first, second) || Number(a > b) - Number(a < b);
}
