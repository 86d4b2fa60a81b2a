// V8 reports coverage by offsets in the code that ran. A test runner reads them against the code without probes.
import inspector, { type Profiler } from "node:inspector";
import promising from "node:inspector/promises";
import { originalOffset } from "@pun-lang/instrument";
import type { Scripts } from "./scripts.js";

const TAKE = "Profiler.takePreciseCoverage";

function restore(coverage: unknown, scripts: Scripts): unknown {
  for (const { url, functions } of (coverage as Profiler.TakePreciseCoverageReturnType | undefined)?.result ??
    []) {
    const script = scripts.named(url);
    const [whole] = functions[0]?.ranges ?? [];
    // The file may also have run before there were probes.
    if (!script || (whole?.startOffset === 0 && whole.endOffset !== script.code.length)) continue;
    for (const range of functions.flatMap(({ ranges }) => ranges)) {
      range.startOffset = originalOffset(script, range.startOffset);
      range.endOffset = originalOffset(script, range.endOffset);
    }
  }
  return coverage;
}

export function restoreCoverage(scripts: Scripts): void {
  const { prototype: calling } = inspector.Session;
  calling.post = new Proxy(calling.post, {
    apply(post, session, [method, ...rest]) {
      const restoring = (last: unknown): unknown =>
        method === TAKE && typeof last === "function"
          ? (error: unknown, coverage: unknown) => last(error, restore(coverage, scripts))
          : last;
      return Reflect.apply(post, session, [method, ...rest.map(restoring)]);
    },
  });
  const { prototype: awaiting } = promising.Session;
  awaiting.post = new Proxy(awaiting.post, {
    apply(post, session, args) {
      const answer: Promise<unknown> = Reflect.apply(post, session, args);
      return args[0] === TAKE ? answer.then((coverage) => restore(coverage, scripts)) : answer;
    },
  });
}
