// Adds probes to the code that a thread loads, and hides them from all that could see them.
import { type Format, hideProbes, type Instrumented, installProbes } from "@pun-lang/instrument";
import { Cache, instrumentCached, instrumentModules } from "@pun-lang/node/hooks";
import { needsNoProbes } from "../runner/tools.js";
import { restoreCoverage } from "./coverage.js";
import { pathOf, Scripts } from "./scripts.js";
import { restoreStacks } from "./stacks.js";
import { ledger } from "./unprobed.js";

export { restoreCoverageFiles } from "./coverage.js";

export interface ScriptPlace {
  readonly filename?: string | undefined;
  readonly columnOffset?: number | undefined;
}

const TOO_EARLY = 'it was loaded before any property was seen. Add `import "pun-lang/test"` to the test file';
const PAST_THE_HOOKS = "it was loaded before pun's hooks, or by another loader";
const IMPORTS_HIDDEN = "what it imports gets none, since it was loaded by `require` on a Node before 22.15";

/** A realm has at most one. `bundle` is the path of the bundle that holds this code and the probes. */
export class Guidance {
  readonly scripts = new Scripts();
  private readonly cache: Cache;

  constructor(private readonly bundle: string) {
    this.cache = new Cache(bundle);
    installProbes();
    hideProbes((id) => this.scripts.withId(id));
  }

  /** From now on, whatever Node's own loader runs has probes. */
  hookLoader(): void {
    instrumentModules({
      cache: this.cache,
      leavesAlone: (name) => needsNoProbes(pathOf(name)),
      onInstrumented: (name, instrumented) => this.add(name, instrumented),
      onWanted: (path) => this.missed(path, PAST_THE_HOOKS),
      onImportsHidden: (path) => ledger().causes.set(pathOf(path), IMPORTS_HIDDEN),
    });
  }

  /** Call this after the runner has put its source maps in `prepareStackTrace`. It gives the function that undoes it. */
  restoreStacks(errors: ErrorConstructor = Error): () => void {
    return restoreStacks(errors, this.scripts, this.bundle);
  }

  /** Gives the function that undoes it. */
  restoreCoverage(): () => void {
    return restoreCoverage(this.scripts);
  }

  /** Gives the text to run in place of code that a test runner is about to hand to `vm`. */
  instrument(code: string, format: Format, { filename = "", columnOffset = 0 }: ScriptPlace): string {
    if (needsNoProbes(pathOf(filename))) return code;
    const instrumented = instrumentCached(this.cache, code, [format]);
    this.add(filename, instrumented, columnOffset);
    return instrumented.code;
  }

  /** Tells pun of a file that the runner has run without probes. `cause` follows the file's name in a warning. */
  missed(name: string, cause = TOO_EARLY): void {
    const { causes, probed } = ledger();
    const path = pathOf(name);
    if (!needsNoProbes(path) && !probed.has(path) && !causes.has(path)) causes.set(path, cause);
  }

  private add(name: string, instrumented: Instrumented, columnOffset = 0): void {
    const { causes, probed } = ledger();
    const path = pathOf(name);
    if (instrumented.failure) {
      causes.set(path, `pun could not add them (${instrumented.failure.message})`);
      return;
    }
    this.scripts.add(name, { ...instrumented, columnOffset });
    probed.add(path);
    causes.delete(path);
  }
}
