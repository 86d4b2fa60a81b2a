// All that needs TypeScript's client, which takes a while to load.
export { Compiler } from "./compiler.js";
export { readMismatches } from "./mismatches.js";
export { readProperties } from "./properties.js";
