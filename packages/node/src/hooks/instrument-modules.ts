// Instruments the files that Node loads from now on.
import { type Format, type Instrumented, idIn, installProbes, instrument } from "@pun-lang/instrument";
import type { Cache } from "./cache.js";
import { rewriteModules } from "./rewrite.js";

/** Takes the first format that fits. Nothing if none does, or the text is too long or too deep. It has no `branches`. */
export function instrumentCached(
  cache: Cache,
  text: string,
  formats: readonly Format[],
): Instrumented | undefined {
  const attempt = (): Instrumented | null => {
    for (const format of formats) {
      const instrumented = instrument(text, format);
      if (!instrumented.failure) return { ...instrumented, branches: [] };
    }
    return null;
  };
  return cache.get(["instrument", formats, text], attempt) ?? undefined;
}

export interface Options {
  readonly cache: Cache;
  leavesAlone(path: string): boolean;
  /** Hears of each file before it runs, for mapping places back and for `hideProbes`. */
  onInstrumented?(path: string, instrumented: Instrumented): void;
}

/** Call it once in a thread. A file that cannot be instrumented runs as it is. */
export function instrumentModules({ cache, leavesAlone, onInstrumented }: Options): void {
  installProbes();
  rewriteModules((text, path, format) => {
    if (leavesAlone(path) || idIn(text) !== undefined) return text;
    const instrumented = instrumentCached(cache, text, format ? [format] : ["commonjs", "module"]);
    if (instrumented) onInstrumented?.(path, instrumented);
    return instrumented?.code ?? text;
  });
}
