// What sibling packages share. Unlike `index.ts`, it may change in any release.
export type { Primitive } from "./core.js";
export { preludeDefinition } from "./load-prelude.js";
export { PRECEDES } from "./prelude.js";
export { nameOfType, printTypeIn } from "./print-type.js";
export { type Alias, CHAR, CHAR_TYPE, FLOAT, FLOAT_TYPE, isData, isString, STRING } from "./type.js";
export { dataTypesIn } from "./type-facts.js";
