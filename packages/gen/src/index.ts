export { type TermOptions, termArbitrary, valueArbitrary } from "./arbitrary/arbitraries.js";
export type { Input } from "./input/measure.js";
export type { MethodName } from "./search/scheduler.js";
export { type Find, type Judge, Search, type SearchOptions } from "./search/search.js";
export { whichMatter } from "./shrink/relevance.js";
export { type ShrinkOptions, type Shrunk, shrink } from "./shrink/shrink.js";
export { realise } from "./subject/realise.js";
export { spaceOf } from "./subject/space.js";
export { type Goal, Subject } from "./subject/subject.js";
