// Loading this instruments all the code that the worker loads from then on, and hides that from all that could see it.
import type { RunningScriptOptions } from "node:vm";
import { hideProbes } from "@pun-lang/instrument";
import { Cache, instrumentCached, instrumentModules } from "@pun-lang/node/hooks";
import { restoreCoverage } from "./coverage.js";
import { pathOf, Scripts } from "./scripts.js";
import { restoreStacks } from "./stacks.js";

/** vitest, what it asserts and mocks with, and its environments. */
const TOOLS =
  /\/node_modules\/(?:vitest|@vitest|vite|vite-node|chai|tinyspy|tinyrainbow|happy-dom|jsdom|pun-lang|@pun-lang)\//;

const cache = new Cache(__filename);
const scripts = new Scripts();

function leavesAlone(name: string): boolean {
  const path = pathOf(name);
  return TOOLS.test(path) || path.startsWith(`${pathOf(__dirname)}/`);
}

export function instrumentInline(
  code: string,
  { filename = "", columnOffset = 0 }: RunningScriptOptions,
): string {
  const instrumented = leavesAlone(filename) ? undefined : instrumentCached(cache, code, ["script"]);
  if (instrumented) scripts.add(filename, { ...instrumented, columnOffset });
  return instrumented?.code ?? code;
}

instrumentModules({
  cache,
  leavesAlone,
  onInstrumented: (path, instrumented) => scripts.add(path, { ...instrumented, columnOffset: 0 }),
});
hideProbes((id) => scripts.withId(id));
restoreStacks(scripts);
restoreCoverage(scripts);
