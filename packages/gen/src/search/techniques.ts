import { EDIT_NAMES } from "../edit/editor.js";

/** `without` acts on these names. Any other name is accepted, and changes nothing. */
export const TECHNIQUES: readonly string[] = [
  ...EDIT_NAMES,
  ...[
    "small",
    "random",
    "notorious",
    "grow",
    "extend",
    "renumber",
    "secant",
    "vary",
    "twins",
    "diverge",
    "roam",
    "vacuity",
  ],
  ...["formats", "follow", "samples", "plain"],
  ...["survey", "spread", "mend"],
  ...["narrow", "resume", "systematic", "non-finite"],
  ...["branches", "contexts", "counts", "comparisons", "sizes", "partings"],
];
