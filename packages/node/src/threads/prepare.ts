// Runs in a worker after Node has started it, and before its bundle is loaded. Bytecode can be cached only under the
// flags that it was loaded with. Node's modules load slowly once those have changed, so the usual ones come first.
import "node:child_process";
import "node:module";
import "node:os";
import "node:vm";
import "node:zlib";
import { workerData } from "node:worker_threads";
import { tuneEngine } from "./engine.js";

if (workerData?.searches) {
  // This loads a module too.
  performance.now();
  tuneEngine();
}
