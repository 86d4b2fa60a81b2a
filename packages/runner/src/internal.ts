// What sibling packages share. Unlike `index.ts`, it may change in any release.

export { Lineage } from "./lineage.js";
