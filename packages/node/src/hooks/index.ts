// For a thread that runs the code under test.
export { Cache } from "./cache.js";
export { instrumentCached, instrumentModules } from "./instrument-modules.js";
