export type { Storage } from "./answers.js";
export type { Mismatch } from "./mismatches.js";
export type { PlannedCall } from "./planned-calls.js";
export type { PropertyCall } from "./properties.js";
export { TypeReader } from "./type-reader.js";
