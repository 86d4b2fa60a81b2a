// What sibling packages share. Unlike `index.ts`, it may change in any release.
export {
  escapeOf,
  printCharacter,
  printFloat,
  printString,
  withEscapes,
  withJsonEscapes,
} from "./print/literal.js";
export { patternsIn } from "./traverse.js";
