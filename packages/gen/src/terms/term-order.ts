// This is the order of simplicity on the terms of functions.
import type { Closure } from "@pun-lang/interpreter";
import { childrenOf, printTerm, type Term } from "@pun-lang/syntax";

function termSize(term: Term): number {
  const isFraction = term.kind === "float" && !Number.isInteger(term.value);
  const own = term.kind === "lambda" ? term.parameters.length : isFraction ? 2 : 1;
  return childrenOf(term).reduce((sum, child) => sum + termSize(child.term), own);
}

/** The result is negative if the first term is the simpler: it has fewer parts, or else prints shorter or earlier. */
export function compareTerms(first: Term, second: Term): number {
  const difference = termSize(first) - termSize(second);
  if (difference !== 0) return difference;
  const a = printTerm(first);
  const b = printTerm(second);
  return a.length - b.length || Number(a > b) - Number(a < b);
}

/** Functions are ordered by their terms. One that has no term is as simple as any other. */
export function compareFunctions({ term: first }: Closure, { term: second }: Closure): number {
  return first && second ? compareTerms(first, second) : 0;
}
