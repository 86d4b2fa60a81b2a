// Probes move columns. Source maps, code frames and inline snapshots all need the columns as they were.
import { originalColumn } from "@pun-lang/instrument";
import type { Scripts } from "./scripts.js";

function restored(site: NodeJS.CallSite, scripts: Scripts): NodeJS.CallSite {
  const script = scripts.named(site.getFileName());
  const [line, column] = [site.getLineNumber(), site.getColumnNumber()];
  if (!script || line === null || column === null) return site;
  const offset = line === 1 ? script.columnOffset : 0;
  const original = originalColumn(script, line, column - offset) + offset;
  return new Proxy(site, {
    get(_, key) {
      if (key === "getColumnNumber") return () => original;
      if (key === "toString") return () => String(site).replace(/:\d+(\)?)$/, `:${original}$1`);
      const member: unknown = Reflect.get(site, key);
      return typeof member === "function" ? member.bind(site) : member;
    },
  });
}

const plainStack = (error: Error, sites: readonly NodeJS.CallSite[]): string =>
  [Error.prototype.toString.call(error), ...sites].join("\n    at ");

/** `probesFile` holds the probes, whose frames are left out. It gives the function that undoes this. */
export function restoreStacks(errors: ErrorConstructor, scripts: Scripts, probesFile: string): () => void {
  const { prepareStackTrace } = errors;
  const prepare = prepareStackTrace ?? plainStack;
  // Running out of steps throws from inside a probe.
  const isProbe = (site: NodeJS.CallSite): boolean => site.getFileName() === probesFile;
  errors.prepareStackTrace = (error, sites) =>
    prepare(
      error,
      sites.filter((site) => !isProbe(site)).map((site) => restored(site, scripts)),
    );
  return () => {
    errors.prepareStackTrace = prepareStackTrace;
  };
}
