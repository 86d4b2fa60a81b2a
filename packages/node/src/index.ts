// Nothing here may reach the compiler, which a main thread would then have to load.

export {
  type Colours,
  counted,
  detailLines,
  grouped,
  headline,
  maskLiterals,
  PLAIN,
  type Style,
  statsLines,
} from "@pun-lang/runner/internal";
export { enableCompileCache } from "./cache/compile-cache.js";
export { readEntry, writeEntry } from "./cache/entries.js";
export { CorpusStore, type StoredCorpus } from "./check/corpus-store.js";
export { dispatch, mostJobs, type Observer } from "./check/dispatch.js";
export { type Given, withInputs } from "./check/inputs.js";
export { loadFile } from "./check/load-file.js";
export type { Outcome } from "./check/property-run.js";
export { quoted, replayCommand } from "./check/replay.js";
export { type Selection, select } from "./check/select.js";
export { randomSeed, type Settings, testsAskedFor } from "./check/settings.js";
export { Store } from "./check/store.js";
export type { Target } from "./check/target.js";
export { typeWarnings } from "./declared/request.js";
export { cacheFolder } from "./files/cache-folder.js";
export { causeOf } from "./files/cause.js";
export { findSources } from "./files/find.js";
export { identityOf, isFile, normalised } from "./files/paths.js";
export { readBytes } from "./files/read.js";
export { stampOf, Watcher } from "./files/watch.js";
export { writeSafely } from "./files/write.js";
export type { Loaded } from "./load/load.js";
export { type Message, problemMessage } from "./load/message.js";
export type { Snapshot } from "./load/snapshot.js";
export { ownStopwatch } from "./own-time.js";
export { causeOfLoss, heapUsed, limitsFor } from "./threads/limits.js";
export { Processes } from "./threads/processes.js";
export { Signal } from "./threads/signal.js";
export { WorkerLost, type WorkerOptions, Workers } from "./threads/workers.js";
export { UsageError } from "./usage-error.js";
