// Adds probes to the code that a thread loads, and hides them from all that could see them.
import type { RunningScriptOptions } from "node:vm";
import { hideProbes, type Instrumented } from "@pun-lang/instrument";
import { Cache, instrumentCached, instrumentModules } from "@pun-lang/node/hooks";
import { restoreCoverage } from "./coverage.js";
import { pathOf, Scripts } from "./scripts.js";
import { restoreStacks } from "./stacks.js";
import { ledger } from "./unprobed.js";

export interface GuidanceOptions {
  /** The path of the bundle that holds this code and the probes. */
  readonly bundle: string;
  /** Whether a file is not code under test. Its path has forward slashes. */
  leavesAlone(path: string): boolean;
}

export interface Guidance {
  /** Gives the text to run in place of a script that a test runner is about to hand to `vm`. */
  instrumentScript(code: string, options: RunningScriptOptions): string;
  /** Tells pun of a file that the runner has run without probes. `cause` follows the file's name in a warning. */
  missed(name: string, cause: string): void;
}

/** An arbitrary runs inside a call of the body, where its branches would drown those of the code under test. */
const FAST_CHECK = /\/node_modules\/(?:fast-check|pure-rand)\//;

const PAST_THE_HOOKS = "it was loaded before pun's hooks, or by another loader";
const IMPORTS_HIDDEN = "what it imports gets none, since it was loaded by `require` on a Node before 22.15";

/** Call it once in a thread. From then on, whatever Node's own loader runs has probes. */
export function installGuidance({ bundle, leavesAlone: isTool }: GuidanceOptions): Guidance {
  const leavesAlone = (path: string): boolean => isTool(path) || FAST_CHECK.test(path);
  const cache = new Cache(bundle);
  const scripts = new Scripts();
  const { causes, probed } = ledger();
  const missed = (name: string, cause: string): void => {
    const path = pathOf(name);
    if (!leavesAlone(path) && !probed.has(path) && !causes.has(path)) causes.set(path, cause);
  };
  const add = (name: string, instrumented: Instrumented, columnOffset = 0): void => {
    const path = pathOf(name);
    if (instrumented.failure) {
      causes.set(path, `pun could not add them (${instrumented.failure.message})`);
      return;
    }
    scripts.add(name, { ...instrumented, columnOffset });
    probed.add(path);
    causes.delete(path);
  };
  instrumentModules({
    cache,
    leavesAlone: (name) => leavesAlone(pathOf(name)),
    onInstrumented: add,
    onWanted: (path) => missed(path, PAST_THE_HOOKS),
    onImportsHidden: (path) => causes.set(pathOf(path), IMPORTS_HIDDEN),
  });
  hideProbes((id) => scripts.withId(id));
  restoreStacks(scripts, bundle);
  restoreCoverage(scripts);
  return {
    missed,
    instrumentScript(code, { filename = "", columnOffset = 0 }) {
      if (leavesAlone(pathOf(filename))) return code;
      const instrumented = instrumentCached(cache, code, ["script"]);
      add(filename, instrumented, columnOffset);
      return instrumented.code;
    },
  };
}
