import { SHARES } from "../edit/editor.js";

/** The names that `without` acts on. Any other name is accepted, and changes nothing. */
export const TECHNIQUES: readonly string[] = [
  ...Object.keys(SHARES),
  ...["small", "random", "notorious", "grow", "secant", "vary", "twins", "diverge", "roam", "vacuity"],
  ...["narrow", "systematic", "non-finite"],
  ...["branches", "contexts", "counts", "comparisons", "sizes"],
];
