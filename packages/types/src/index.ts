export { type Checked, check } from "./check.js";
export { type CheckedTerm, checkTerm, checkType, lowerTerm } from "./check-term.js";
export {
  type Core,
  type CoreArm,
  type CoreOf,
  type CorePattern,
  type Definition,
  partsOf,
  reachableFrom,
  type Variable,
} from "./core.js";
export { inPrelude } from "./prelude.js";
export { printType } from "./print-type.js";
export type { Parameter, Program, Property } from "./program.js";
export type { Loader } from "./resolve/imports.js";
export type { Meaning } from "./survey/meanings.js";
export type { Mention } from "./survey/mentions.js";
export { type Survey, survey } from "./survey/survey.js";
export { BST, type Constructor, type DataType, fieldsOf, LIST, type Type, tupleOf } from "./type.js";
