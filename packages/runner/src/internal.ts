// What sibling packages share. Unlike `index.ts`, it may change in any release.

export type { Attempt, Attempts, Ran } from "./body/attempt.js";
export { BodyRun, type Checked, type Given } from "./body/body-run.js";
export { Lineage } from "./lineage.js";
