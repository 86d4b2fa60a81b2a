// What sibling packages share. Unlike `index.ts`, it may change in any release.

export { type Packed, pack, unpack } from "./goal/packed.js";
export { hashText } from "./input/random.js";
export { Problem } from "./problem.js";
export { Explorer, type Outcome } from "./search/explorer.js";
export { TECHNIQUES } from "./search/techniques.js";
export { shrinking } from "./shrink/shrink.js";
