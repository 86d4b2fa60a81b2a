export type { Storage } from "./answers.js";
export type { Mismatch } from "./mismatches.js";
export type { PlannedCall, PlannedCalls } from "./planned-calls.js";
export type { PropertyCall } from "./properties.js";
export {
  type FileMismatches,
  type FileProperties,
  TypeReader,
  type TypeReaderOptions,
} from "./type-reader.js";
