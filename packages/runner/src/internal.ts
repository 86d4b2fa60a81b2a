// Sibling packages share these. Unlike `index.ts`, this file may change in any release.

export { BodyRun, type BodyRunOptions, type Checked, type Given } from "./body/body-run.js";
export { replayGiven } from "./body/replay.js";
export { KeptInputs, MOST_KEPT, type Notation, SHARE_FOR_REPLAY } from "./kept.js";
export { Lineage } from "./lineage.js";
export type { Attempt, Attempts, Ran } from "./phases/attempt.js";
export { innerErrorLines } from "./report/inner-errors.js";
export { escapeLookAlikes } from "./report/look-alikes.js";
export { counted, grouped } from "./report/numbers.js";
export { shortenRepeats } from "./report/repeats.js";
export { statsLines } from "./report/stats.js";
export { type Colours, PLAIN, type Style } from "./report/style.js";
export { maskLiterals } from "./report/text.js";
export { detailLines, headline, type Outcome } from "./report/verdict.js";
