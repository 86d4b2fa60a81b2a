export { check, type Property } from "./check.js";
export type { Assertions, Host, PropertyRecord } from "./host.js";
export { apply } from "./inside/apply.js";
export { assume } from "./inside/assume.js";
export { draw } from "./inside/draw.js";
export { sometimes } from "./inside/sometimes.js";
export { type Defaults, fromEnvironment, requireDefaults } from "./options.js";
export { takeNotes } from "./running.js";
export { type SnapshotState, Snapshots } from "./snapshots.js";
