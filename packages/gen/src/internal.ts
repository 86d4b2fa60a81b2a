// What sibling packages share. Unlike `index.ts`, it may change in any release.

export { type Draw, Drawer } from "./draw/drawer.js";
export { evenly } from "./draw/evenly.js";
export { provideSpares } from "./draw/spares.js";
export { type Packed, pack, unpack } from "./goal/packed.js";
export { relevanceHints } from "./goal/relevance.js";
export { NOT_FINITE } from "./input/doubles.js";
export { type Length, mendedValue, type Wording } from "./input/limits.js";
export { hashText, Random } from "./input/random.js";
export { INT32, type Range, type Shape } from "./input/shape.js";
export { ShapeBuilder } from "./input/shape-builder.js";
export { type Space, spaceOfShapes } from "./input/space.js";
export { LIST_CELL } from "./input/tags.js";
export { FORMATS, type Format } from "./input/text/formats.js";
export { type Grammar, grammarOfPattern, grammarOfRules } from "./input/text/grammar.js";
export { Language, LONGEST_LEAST_TEXT } from "./input/text/language.js";
export { Problem } from "./problem.js";
export { type BulkOptions, type BulkOutcome, type BulkTrial, bulkTrials } from "./search/bulk.js";
export { Explorer, type Judgement } from "./search/explorer.js";
export { TECHNIQUES } from "./search/techniques.js";
export { type RelevanceOptions, relevance } from "./shrink/relevance.js";
export { shrinking } from "./shrink/shrink.js";
