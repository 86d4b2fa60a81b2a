// Compiling the tasks' JavaScript would take a good part of a short run, so the build saves V8's bytecode
// for it. A release of Node that cannot use that compiles the text as usual.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import type { Tasks } from "./tasks.js";

export const bytecodePath = (folder: string): string => join(folder, "tasks.bytecode");

export function loadTasks(folder: string): { readonly tasks: Tasks; readonly script: Script } {
  const filename = join(folder, "tasks.cjs");
  const cachedData = existsSync(bytecodePath(folder)) ? readFileSync(bytecodePath(folder)) : undefined;
  const script = new Script(`(function (module, require) {${readFileSync(filename, "utf8")}\n})`, {
    filename,
    cachedData,
  });
  const module = { exports: {} as { tasks: Tasks } };
  script.runInThisContext()(module, createRequire(filename));
  return { tasks: module.exports.tasks, script };
}
