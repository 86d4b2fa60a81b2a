// What sibling packages share. Unlike `index.ts`, it may change in any release.

export { type Corpus, parentsOf } from "./batch.js";
