// Every front end has these limits, so that all agree on what is too deep or too large.
import type { ResourceLimits } from "node:worker_threads";

/** The main thread can recurse about 10,000 deep. This is enough for a million. */
const STACK_MB = 400;
export const HEAP_MB = 900;

/**
 * Nearly all that a test allocates dies at once, so more room for young objects saves collections. Several
 * threads get half each, which keeps two of them under 300 MB.
 */
const YOUNG_MB = 96;

/** For each of this many threads. */
export const limitsFor = (threads: number): ResourceLimits => ({
  stackSizeMb: STACK_MB,
  maxOldGenerationSizeMb: HEAP_MB,
  maxYoungGenerationSizeMb: threads === 1 ? YOUNG_MB : YOUNG_MB / 2,
});

export const heapUsed = (): number => process.memoryUsage().heapUsed;

/** Why a thread ended. Finishes a sentence such as "Cannot check FILE: …". */
export const causeOfLoss = ({ message }: Error): string =>
  /out of memory/.test(message)
    ? "its thread ran out of memory"
    : `its thread died: ${message.split("\n")[0]}`;
