// What the host of any runner is made from. It holds none of the engine.
export type { Assertions, Host } from "../host.js";
export { takeNotes } from "../running.js";
export { type SnapshotState, Snapshots } from "../snapshots.js";
export { nodeFlags } from "./node-flags.js";
export { NO_LIMIT, plainHost } from "./plain-host.js";
export { forgetCalls, newReader, readAhead, readCalls } from "./reader.js";
export { IMPORTS_PUN, installRunner, type Mode, mayHaveProperties, type Runner } from "./runner.js";
export { isMocha, isTool, needsNoProbes } from "./tools.js";
