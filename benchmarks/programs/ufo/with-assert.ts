// The matchers that the laws use, for `node:test`, which has no `expect`.
import assert from "node:assert/strict";

export const expect = (actual: unknown) => ({
  toBe: (expected: unknown) => assert.equal(actual, expected),
  // The others' `toEqual` ignores prototypes.
  toEqual: (expected: object) => assert.deepEqual({ ...(actual as object) }, { ...expected }),
  toMatch: (pattern: RegExp) => assert.match(String(actual), pattern),
  not: {
    toContain: (part: string) => assert(!(actual as string).includes(part)),
    toMatch: (pattern: RegExp) => assert.doesNotMatch(String(actual), pattern),
  },
});
