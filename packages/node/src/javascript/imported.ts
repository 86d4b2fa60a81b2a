// Gives a thread the running code for the program that it is working on.
import { isMainThread } from "node:worker_threads";
import { type Diagnostic, errorAt } from "@pun-lang/syntax";
import type { Program } from "@pun-lang/types";
import { safeFrames, safely, stackHint } from "./faults.js";
import { JavaScriptHost } from "./host.js";

let script: string | undefined;
const hosts = new WeakMap<Program, JavaScriptHost>();
let active: JavaScriptHost | undefined;

/** Lets this thread run imported code. `path` is that of the bundle which `bundleJavaScript` wrote. */
export function allowJavaScript(path: string): void {
  script = path;
}

/** Nothing if the program imports none, or the thread may run none. A thread keeps one process at a time. */
export function javaScriptOf(program: Program): JavaScriptHost | undefined {
  if (program.foreign.length === 0 || script === undefined) return undefined;
  if (isMainThread) throw new Error("Only a worker may wait for imported code");
  const host = hosts.get(program) ?? new JavaScriptHost(script, program.foreign);
  hosts.set(program, host);
  if (active !== host) active?.close();
  active = host;
  return host;
}

/** Runs the program's imports. Gives the errors, and the user's own files among those that were read or looked for. */
export function loadJavaScript(program: Program): {
  readonly diagnostics: Diagnostic[];
  readonly paths: readonly string[];
} {
  const { foreign } = program;
  if (foreign.length > 0 && process.platform === "win32") {
    const title = "Importing JavaScript needs Linux or macOS";
    return {
      diagnostics: [errorAt(foreign[0].module.span, title, "", "On Windows, run pun under WSL.")],
      paths: [],
    };
  }
  const { problems, paths } = javaScriptOf(program)?.load() ?? { problems: [], paths: [] };
  const reported = new Set<object>();
  const diagnostics = problems.flatMap(({ index, of, title, hint, stack = [] }) => {
    const { module, exported } = foreign[index];
    const { span } = of === "module" ? module : exported;
    if (reported.size === reported.add(span).size) return [];
    const whole = of === "module" ? `Cannot import "${module.text}": ${title}` : title;
    const hints = [hint && safely(hint), stackHint(safeFrames(stack))].filter(Boolean);
    return [errorAt(span, safely(whole), "", hints.join(" ") || undefined)];
  });
  return { diagnostics, paths };
}
