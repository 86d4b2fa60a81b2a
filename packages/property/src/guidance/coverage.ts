// V8 reports coverage by offsets in the code that ran. A test runner reads them against the code without probes.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import inspector, { type Profiler } from "node:inspector";
import promising from "node:inspector/promises";
import { basename, join } from "node:path";
import { stopCoverage, takeCoverage } from "node:v8";
import { originalColumn, originalOffset } from "@pun-lang/instrument";
import type { Scripts } from "./scripts.js";

const TAKE = "Profiler.takePreciseCoverage";

function restore(coverage: unknown, scripts: Scripts): unknown {
  for (const covered of (coverage as Profiler.TakePreciseCoverageReturnType | undefined)?.result ?? []) {
    const { url, functions } = covered;
    const script = scripts.named(url);
    const [whole] = functions[0]?.ranges ?? [];
    // The file may also have run before there were probes.
    if (!script || (whole?.startOffset === 0 && whole.endOffset !== script.code.length)) continue;
    for (const range of functions.flatMap(({ ranges }) => ranges)) {
      range.startOffset = originalOffset(script, range.startOffset);
      range.endOffset = originalOffset(script, range.endOffset);
    }
    // Nothing is left of a function that pun added.
    covered.functions = functions.filter(({ ranges: [own] }) => own.startOffset < own.endOffset);
  }
  return coverage;
}

/** Gives the function that undoes it. */
export function restoreCoverage(scripts: Scripts): () => void {
  const { prototype: calling } = inspector.Session;
  const { prototype: awaiting } = promising.Session;
  const [calls, awaits] = [calling.post, awaiting.post];
  calling.post = new Proxy(calling.post, {
    apply(post, session, [method, ...rest]) {
      const restoring = (last: unknown): unknown =>
        method === TAKE && typeof last === "function"
          ? (error: unknown, coverage: unknown) => last(error, restore(coverage, scripts))
          : last;
      return Reflect.apply(post, session, [method, ...rest.map(restoring)]);
    },
  });
  awaiting.post = new Proxy(awaiting.post, {
    apply(post, session, args) {
      const answer: Promise<unknown> = Reflect.apply(post, session, args);
      return args[0] === TAKE ? answer.then((coverage) => restore(coverage, scripts)) : answer;
    },
  });
  return () => {
    calling.post = calls;
    awaiting.post = awaits;
  };
}

interface CoverageFile {
  readonly "source-map-cache"?: Record<string, { lineLengths?: number[] }>;
}

/** Under `NODE_V8_COVERAGE`, Node itself writes the coverage as the process ends. Call this just before. */
export function restoreCoverageFiles(folder: string, scripts: Scripts): void {
  takeCoverage();
  let hasMaps = false;
  for (const name of readdirSync(folder).filter((one) => one.startsWith(`coverage-${process.pid}-`))) {
    const path = join(folder, name);
    const coverage = restore(JSON.parse(readFileSync(path, "utf8")), scripts) as CoverageFile;
    for (const [url, map] of Object.entries(coverage["source-map-cache"] ?? {})) {
      const script = scripts.named(url);
      hasMaps ||= script !== undefined;
      if (script)
        map.lineLengths =
          map.lineLengths?.map((length, at) => originalColumn(script, at + 1, length + 1) - 1) ?? [];
    }
    writeFileSync(path, JSON.stringify(coverage));
  }
  // Node would write the lines' lengths again, and c8 would take those. To stop it costs a line on standard error, so
  // that is spared where `node:test` made the folder, since it reads each file by itself.
  if (hasMaps && !basename(folder).startsWith("node-coverage-")) stopCoverage();
}
