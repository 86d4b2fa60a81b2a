// The kinds of probe. A module registers one letter for each of its sites, and gets a function for each.
//
// V8 keeps the callee, the receiver and each argument of a call in a slot of the caller's frame, and a frame is as large
// as its most deeply nested call needs. So a probe knows its own site, is called with no receiver, and is seldom put
// inside another. Otherwise recursive code would overflow the stack much sooner than it does without probes.

/** A test has a second site, for false, and a `switch` has one for each literal. Those are of the kind `further`. */
export const KINDS = { branch: "b", test: "t", nullish: "n", cases: "c", further: "-" } as const;

/** In upper case, the comparison is also a test, whose two sites come just before its own. */
export const COMPARISONS: Readonly<Record<string, string | undefined>> = {
  "<": "l",
  "<=": "m",
  ">": "g",
  ">=": "h",
  "===": "s",
  "!==": "d",
  "==": "e",
  "!=": "u",
};

export const OPERATORS: Readonly<Record<string, (left: number, right: number) => boolean>> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  // biome-ignore lint/suspicious/noDoubleEquals: it stands for the code's own operator
  "==": (left, right) => left == right,
  // biome-ignore lint/suspicious/noDoubleEquals: it stands for the code's own operator
  "!=": (left, right) => left != right,
};
