export { type Batch, batchCount, type Corpus, conclude, mergeBatches, parentsOf } from "./batch.js";
export { Checker } from "./checker.js";
export { type CheckOptions, DEFAULT_TESTS, type Supervisor } from "./options.js";
export type {
  Argument,
  CallMade,
  Discards,
  Excerpt,
  Failure,
  FalsePart,
  PropertyResult,
  Stats,
  Steps,
  Tree,
} from "./result.js";
