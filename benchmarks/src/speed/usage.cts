// Loaded into a process ahead of its own code. As it exits, it writes what it has used to descriptor 3.
// It is CommonJS, since an ES module would make each of the process's threads start Node's other loader, at the cost of
// the program that is being measured.
import fs = require("node:fs");
import threads = require("node:worker_threads");

if (threads.isMainThread) process.on("exit", () => fs.writeSync(3, JSON.stringify(process.resourceUsage())));
