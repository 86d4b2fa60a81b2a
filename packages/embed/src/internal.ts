// What sibling packages share. Unlike `index.ts`, it may change in any release.
export { arbitraryOf } from "./arbitrary.js";
export { placeOfError } from "./error-place.js";
export { readPredicate, readType } from "./read.js";
