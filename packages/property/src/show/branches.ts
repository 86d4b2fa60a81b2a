// The branches that no input took, in the user's functions that ran.
import { readFileSync } from "node:fs";
import { type BranchSite, installProbes, instrument, originalText, untaken } from "@pun-lang/instrument";
import type { Script } from "../guidance/scripts.js";
import { ledger } from "../guidance/unprobed.js";
import { locator } from "./sources.js";

const probes = installProbes();

export interface Untaken {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** This is the whole line of the source. */
  readonly text: string;
  /** This says what never happened there. */
  readonly remark: string;
}

const isOwn = (path: string): boolean => !/[\\/]node_modules[\\/]/.test(path);

/** The cache of instrumented code keeps no branches, since only this needs them. */
function branchesOf(text: string): readonly BranchSite[] {
  for (const format of ["commonjs", "module"] as const) {
    const { branches, failure } = instrument(text, format);
    if (!failure) return branches;
  }
  return [];
}

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, "utf8").split(/\r\n?|[\n\u2028\u2029]/);
  } catch {
    return [];
  }
}

/** vite and babel write these before an imported name. */
const IMPORTED = /\(0, ?(?:__vi\w+__|_\w+)\.([\w$]+)\)|__vi\w+__\./g;

/**
 * A site's text quotes the compiled code, so the quotation is kept only if the source has it too. Gives nothing for a
 * branch that a compiler has added, such as the `catch` in vite's getter for an export.
 */
function remarkOn({ text }: BranchSite, line: string): string | undefined {
  if (text === "this loop runs") return "the loop's body never ran";
  if (text === "this catches an error") return /\bcatch\b/.test(line) ? "nothing was ever caught" : undefined;
  const [, compiled = "", outcome] = /^(.*) is (\w+)$/.exec(text) ?? [];
  const code = compiled.replace(IMPORTED, "$1").replaceAll("void 0", "undefined");
  const plain = (source: string): string => source.replace(/\s/g, "").replaceAll("'", '"');
  const kind = outcome === "called" ? "a function" : outcome === "taken" ? "this case" : "a condition";
  const subject = plain(line).includes(plain(code)) ? `\`${code}\`` : kind;
  return `${subject} was never ${outcome === "absent" ? "null or undefined" : outcome}`;
}

function untakenIn(path: string, script: Script, taken: ReadonlySet<number>): Untaken[] {
  const text = originalText(script, 0, script.code.length);
  const took = (site: number): boolean => taken.has(probes.keyOf(script.id, site));
  // A module has fewer sites than characters, so this spares parsing those that never ran.
  const first = probes.keyOf(script.id, 0);
  if (![...taken].some((key) => (key - first) >>> 0 < text.length)) return [];
  const locate = locator(path, text, script.columnOffset);
  const sources = new Map<string, string[]>();
  return untaken(branchesOf(text), took).flatMap((site) => {
    const place = site.within === undefined ? undefined : locate(site.offset);
    if (place === undefined || !isOwn(place.file)) return [];
    const { file, line, column } = place;
    if (!sources.has(file)) sources.set(file, linesOf(file));
    const source = sources.get(file)?.[line - 1]?.trim();
    const remark = source && remarkOn(site, source);
    return source && remark ? [{ file, line, column, text: source, remark }] : [];
  });
}

/** `taken` has the keys of the branches that were taken. Those of the test's own file come last. */
export function untakenBranches(taken: ReadonlySet<number>, testFile: string): Untaken[] {
  return [...ledger().scripts]
    .flatMap(([path, script]) => (isOwn(path) ? untakenIn(path, script, taken) : []))
    .sort(
      (a, b) =>
        Number(a.file === testFile) - Number(b.file === testFile) ||
        a.file.localeCompare(b.file, "en") ||
        a.line - b.line ||
        a.column - b.column,
    );
}
