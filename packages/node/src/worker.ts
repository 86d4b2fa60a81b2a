// For the threads that read, check and run programs.
export { checkTasks } from "./check/tasks.js";
export { compareTypes } from "./declared/compare.js";
export { cacheFolder } from "./files/cache-folder.js";
export { stackHint } from "./javascript/faults.js";
export { allowJavaScript, javaScriptOf, loadJavaScript } from "./javascript/imported.js";
export { loaderFor, readSource } from "./load/imports.js";
export { formatFile, load } from "./load/load.js";
export { render } from "./load/render.js";
export { contentsOf, programOf } from "./load/snapshot.js";
export { serve } from "./threads/serve.js";
