import { isDeepStrictEqual } from "node:util";
import { intersectionBy } from "es-toolkit/compat";

// intersectionBy agrees with a set model of lodash's: the keys common to both
// arrays, each stood for by its first element in the first array.
export function law(first: number[], second: number[], keyOf: (value: number) => number): boolean {
  // As in lodash, the two zeros are one value.
  const left = first.map((value) => value + 0);
  const right = second.map((value) => value + 0);
  const rightKeys = new Set(right.map((value) => keyOf(value)));
  const leftKeys = left.map((value) => keyOf(value));
  const expected = [...new Set(leftKeys)]
    .filter((key) => rightKeys.has(key))
    .map((key) => left[leftKeys.indexOf(key)]);
  return isDeepStrictEqual(
    intersectionBy(left, right, (value: number) => keyOf(value)),
    expected,
  );
}
