// Adds probes to the code that a thread loads, and hides them from all that could see them.
import type { RunningScriptOptions } from "node:vm";
import { hideProbes } from "@pun-lang/instrument";
import { Cache, instrumentCached, instrumentModules } from "@pun-lang/node/hooks";
import { restoreCoverage } from "./coverage.js";
import { pathOf, Scripts } from "./scripts.js";
import { restoreStacks } from "./stacks.js";

export interface GuidanceOptions {
  /** The path of the bundle that holds this code and the probes. */
  readonly bundle: string;
  /** Whether a file is not code under test. Its path has forward slashes. */
  leavesAlone(path: string): boolean;
}

/** Gives the text to run in place of a script that a test runner is about to hand to `vm`. */
export type InstrumentScript = (code: string, options: RunningScriptOptions) => string;

/** Call it once in a thread. From then on, whatever Node's own loader runs has probes. */
export function installGuidance({ bundle, leavesAlone }: GuidanceOptions): InstrumentScript {
  const cache = new Cache(bundle);
  const scripts = new Scripts();
  instrumentModules({
    cache,
    leavesAlone: (name) => leavesAlone(pathOf(name)),
    onInstrumented: (path, instrumented) => scripts.add(path, { ...instrumented, columnOffset: 0 }),
  });
  hideProbes((id) => scripts.withId(id));
  restoreStacks(scripts, bundle);
  restoreCoverage(scripts);
  return (code, { filename = "", columnOffset = 0 }) => {
    const instrumented = leavesAlone(pathOf(filename))
      ? undefined
      : instrumentCached(cache, code, ["script"]);
    if (instrumented) scripts.add(filename, { ...instrumented, columnOffset });
    return instrumented?.code ?? code;
  };
}
