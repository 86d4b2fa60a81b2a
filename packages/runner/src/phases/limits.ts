// These limits hold for both kinds of property.
import type { Input } from "@pun-lang/gen";
import type { Space } from "@pun-lang/gen/internal";

const MOST_LISTED = 10_000_000;

/** Whether a run of so many tests can try every input instead of searching. */
export const areFew = ({ count }: Space<Input>, tests: number): boolean =>
  count <= Math.min(tests, MOST_LISTED);

/** A run of fewer tests is meant to be quick, and tries no long lists. */
export const LEAST_TESTS_FOR_BULK = 1000;

/** The work of JavaScript's built-in functions takes no steps, so only its time shows that it is quadratic. */
export const SLOW_BULK_MS = 100;
