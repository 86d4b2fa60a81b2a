// A bundle of its own, which is loaded only for a file that is not in the cache.
import { transpileModule } from "typescript-6";
import { flushCompileCache } from "../../cache/compile-cache.js";

// This is by far the largest bundle, and the thread of Node's hooks, which may be loading it, never exits by itself.
flushCompileCache();

export const transpile: typeof transpileModule = transpileModule;
