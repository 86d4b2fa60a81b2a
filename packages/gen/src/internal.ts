// What sibling packages share. Unlike `index.ts`, it may change in any release.

export { type Draw, Drawer } from "./draw/drawer.js";
export { type Packed, pack, unpack } from "./goal/packed.js";
export { relevanceHints } from "./goal/relevance.js";
export { NOT_FINITE } from "./input/doubles.js";
export { hashText, Random } from "./input/random.js";
export { INT32, type Range, type Shape } from "./input/shape.js";
export { ShapeBuilder } from "./input/shape-builder.js";
export { type Space, spaceOfShapes } from "./input/space.js";
export { LIST_CELL } from "./input/tags.js";
export { Problem } from "./problem.js";
export { type BulkOptions, type BulkOutcome, type BulkTrial, bulkTrials } from "./search/bulk.js";
export { Explorer, type Judgement } from "./search/explorer.js";
export { TECHNIQUES } from "./search/techniques.js";
export { type RelevanceOptions, relevance } from "./shrink/relevance.js";
export { shrinking } from "./shrink/shrink.js";
