// What sibling packages share. Unlike `index.ts`, it may change in any release.
export { fromPlain } from "./plain/from-plain.js";
export { isPlain, signatureOf } from "./plain/signature.js";
export { toPlain } from "./plain/to-plain.js";
export { itemsOf } from "./value.js";
