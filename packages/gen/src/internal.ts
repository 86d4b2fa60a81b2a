// What sibling packages share. Unlike `index.ts`, it may change in any release.

export { hashText } from "./input/random.js";
export { type Packed, pack, unpack } from "./subject/packed.js";
export { TECHNIQUES } from "./tuning.js";
