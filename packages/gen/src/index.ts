export type { Input } from "./anatomy.js";
export { type TermOptions, termArbitrary, valueArbitrary } from "./arbitraries.js";
export { spaceOf } from "./search/finite.js";
export type { MethodName } from "./search/method.js";
export { type Find, type Judge, Search, type SearchOptions } from "./search/search.js";
export { whichMatter } from "./shrink/relevance.js";
export { type ShrinkOptions, type Shrunk, shrink } from "./shrink/shrink.js";
export { type Goal, Subject } from "./subject.js";
export { realise } from "./terms/realise.js";
