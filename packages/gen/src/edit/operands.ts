// The operands of an input are what its test compared, and the text that its code knows.
import { type Int, int } from "@pun-lang/interpreter";
import { EQUAL, OUTCOMES, type Pattern, type Trace, type WordsMet } from "@pun-lang/interpreter/internal";
import type { Input } from "../input/measure.js";
import type { Steps } from "../input/steps.js";

type Pair<T> = readonly [T, T];

export interface Operands {
  /** These are the sides of each comparison when they came closest, and each literal paired with itself. */
  readonly numbers: readonly Pair<Int>[];
  /** These are the first comparisons of numbers, in the order that they were made. */
  readonly comparisons: readonly Pair<Int>[];
  readonly texts: readonly Pair<string>[];
  readonly words: readonly string[];
  readonly patterns: readonly Pattern[];
}

export const bothWays = <T>(pairs: readonly Pair<T>[]): Pair<T>[] =>
  pairs.flatMap(([left, right]): Pair<T>[] => [
    [left, right],
    [right, left],
  ]);

/** For each number that was compared, this gives the numbers that it was compared with. The latest stand last. */
export function marksIn({ comparisons }: Operands): Map<Int, Int[]> {
  const marks = new Map<Int, Int[]>();
  for (const [own, other] of bothWays(comparisons)) {
    const known = marks.get(own) ?? [];
    marks.delete(own);
    marks.set(own, known);
    if (!known.includes(other)) known.push(other);
  }
  return marks;
}

/** What is not finite comes from another process as `null`. */
const isUsable = (side: number | string): boolean => typeof side === "string" || Number.isFinite(side);

const sideOf = (side: number | string): Int => (typeof side === "string" ? int.of(BigInt(side)) : side);

/** Runs an input to gather its operands. Few inputs are ever asked for them, so they are not recorded each time. */
export function* observing(
  trace: Trace,
  input: Input,
): Steps<boolean, { operands: Operands; accepted: boolean }> {
  const words: WordsMet = { strings: [], numbers: [], pairs: [], patterns: [] };
  trace.words = words;
  const accepted = yield input;
  trace.words = undefined;
  const comparisons = (words.comparisons ?? [])
    .filter(([left, right]) => isUsable(left) && isUsable(right))
    .map(([left, right]): Pair<Int> => [sideOf(left), sideOf(right)]);
  const numbers = Array.from(trace.comparisons.subarray(0, trace.comparisonCount))
    .filter((slot) => slot % OUTCOMES !== EQUAL)
    .map((slot): Pair<Int> => [trace.left[slot], trace.right[slot]])
    .concat(comparisons.filter((pair) => pair.some((side) => typeof side === "bigint")))
    .concat(words.numbers.map((one) => [one, one]));
  const { strings, pairs, patterns } = words;
  const operands = { numbers, comparisons, texts: pairs, words: strings.concat(...pairs), patterns };
  return { operands, accepted };
}
