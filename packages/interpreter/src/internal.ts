// What sibling packages share. Unlike `index.ts`, it may change in any release.

export {
  type Answer,
  type Branch,
  type Caller,
  type JavaScript,
  SETTLE_SECONDS,
  type StackFrame,
  type Words,
} from "./foreign.js";
export { Examiner, type Ruling } from "./loops/examiner.js";
export { LoopFinder, provesLoop } from "./loops/finder.js";
export { isOverflow } from "./machine.js";
export { fromPlain, Misfit } from "./plain/from-plain.js";
export { formOf, type Layout, layoutOf } from "./plain/layout.js";
export { signatureOf } from "./plain/signature.js";
export { toPlain } from "./plain/to-plain.js";
export {
  character,
  constantOf,
  float,
  LAST_CODE_POINT,
  listOf,
  numberIn,
  stringOf,
  textOf,
} from "./scalars.js";
export { LONG_STEPS, ranOut, TEST_STEPS, type Verdict } from "./steps.js";
export {
  CONTEXTS,
  type Compared,
  EQUAL,
  listComparison,
  OUTCOMES,
  type Pattern,
  Trace,
  type WordsMet,
} from "./trace.js";
export { itemsOf } from "./value.js";
