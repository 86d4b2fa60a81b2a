// What sibling packages share. Unlike `index.ts`, it may change in any release.
export { callsJavaScript, type Foreign, type Primitive } from "./core.js";
export { preludeDefinition } from "./load-prelude.js";
export { characterIn } from "./lower/pattern.js";
export { isLiteral } from "./lower/preconditions.js";
export { isFromPrelude, type Mapping, obstacleIn } from "./plain.js";
export { PRECEDES, PRELUDE_SPAN } from "./prelude.js";
export { nameOfType, printTypeIn } from "./print-type.js";
export { type Alias, CHAR, FLOAT, isData, isString, STRING } from "./type.js";
export { dataTypesIn, mayHoldFunction } from "./type-facts.js";
