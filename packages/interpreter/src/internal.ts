// What sibling packages share. Unlike `index.ts`, it may change in any release.
export { fromPlain } from "./plain/from-plain.js";
export { formOf, type Layout, layoutOf } from "./plain/layout.js";
export { obstacleIn, signatureOf } from "./plain/signature.js";
export { toPlain } from "./plain/to-plain.js";
export { applyPrimitive, takesInteger } from "./primitives.js";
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
export { itemsOf } from "./value.js";
