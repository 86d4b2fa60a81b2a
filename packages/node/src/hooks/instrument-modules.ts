// Instruments the files that Node loads from now on.
import { type Format, type Instrumented, idIn, installProbes, instrument } from "@pun-lang/instrument";
import type { Cache } from "./cache.js";
import { rewriteModules } from "./rewrite.js";

/** Takes the first format that fits. If none does, it has the last `failure`. It has no `branches`. */
export function instrumentCached(cache: Cache, text: string, formats: readonly Format[]): Instrumented {
  const attempt = ([format, ...others]: readonly Format[]): Instrumented => {
    const instrumented = instrument(text, format);
    if (!instrumented.failure) return { ...instrumented, branches: [] };
    return others.length > 0 ? attempt(others) : { ...instrumented, code: "" };
  };
  const result = cache.get(["instrument", formats, text], () => attempt(formats));
  return result.failure ? { ...result, code: text } : result;
}

export interface Options {
  readonly cache: Cache;
  leavesAlone(path: string): boolean;
  /** Hears of each file before it runs, for mapping places back and for `hideProbes`. It may have a `failure`. */
  onInstrumented?(path: string, instrumented: Instrumented): void;
  /** Hears of code that a test asks for. Unless `onInstrumented` hears of it too, it got past the hooks. */
  onWanted?(path: string): void;
  /** Hears of a module whose imports get past the hooks. */
  onImportsHidden?(path: string): void;
}

/** Call it once in a thread. A file that cannot be instrumented runs as it is. */
export function instrumentModules({
  cache,
  leavesAlone,
  onInstrumented,
  onWanted,
  onImportsHidden,
}: Options): void {
  installProbes();
  const want = (path: string): void => {
    if (/\.[cm]?[jt]s$/.test(path) && !leavesAlone(path)) onWanted?.(path);
  };
  rewriteModules({
    rewrite(text, path, format) {
      if (leavesAlone(path) || idIn(text) !== undefined) return text;
      const instrumented = instrumentCached(cache, text, format ? [format] : ["commonjs", "module"]);
      onInstrumented?.(path, instrumented);
      return instrumented.code;
    },
    onImported: want,
    onImportsHidden: (path, parent) => leavesAlone(path) || leavesAlone(parent) || onImportsHidden?.(path),
    onRequiredAgain: (path, parent) => leavesAlone(parent) || want(path),
  });
}
