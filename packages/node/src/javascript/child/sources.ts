// The files of the code under test: each read, stripped of types and instrumented once.
import { readFileSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import type { Branch, Words } from "@pun-lang/interpreter/internal";
import { getLineInfo } from "acorn";
import { type Instrumented, instrument, type Options, type Parsed, parseAs } from "./instrument.js";
import { type Links, linksOf } from "./links.js";
import { addSites, nextSite, takeReached } from "./probes.js";
import { compilerOptionsOf, looked, lookFor, packageTypeOf } from "./resolve.js";
import { isTypeScript, stripTypes, stripWithBabel } from "./strip-types.js";

export type Format = "module" | "commonjs";

export interface SourceFile {
  readonly path: string;
  readonly format: Format;
  /** As written, and with its types stripped. */
  readonly text: string;
  readonly stripped: string;
  readonly options: Options;
  readonly instrumented: Instrumented | undefined;
  readonly links: Links | undefined;
}

/** A mistake in a file's text, which has no stack to show its place. */
export class SourceError extends SyntaxError {}

/** In characters. Instrumenting a longer file would take seconds. */
const LONGEST_INSTRUMENTED = 3_000_000;
const MOST_LITERALS = 300;

/** Finds the files that a function may load later. */
const LATE_IMPORT = /\b(?:import|require)\(\s*["'](\.[^"'\n]*)["']/g;

const files = new Map<string, SourceFile>();
/** The code may move to another. */
const workingFolder = process.cwd();
let listener: ((path: string) => void) | undefined;

/** Hears of each of the user's own files before it runs. */
export function onRead(hear: typeof listener): void {
  listener = hear;
}

export const isOwn = (path: string): boolean => !path.split(sep).includes("node_modules");
export const shownPath = (path: string): string => (isAbsolute(path) ? relative(workingFolder, path) : path);
export const loadedSource = (path: string): SourceFile | undefined => files.get(path);
export const loadedSources = (): Iterable<SourceFile> => files.values();

/** The formats to try, in order. As in Node, a file that does not say is CommonJS unless only a module could be so written. */
function formatsOf(path: string): Format[] {
  if (/\.m[jt]s$/.test(path)) return ["module"];
  if (path.endsWith(".cjs")) return ["commonjs"];
  return !path.endsWith(".cts") && packageTypeOf(path) === "module" ? ["module"] : ["commonjs", "module"];
}

function parseAny(
  text: string,
  formats: readonly Format[],
): { format: Format; parsed?: Parsed; error?: Error } {
  const errors: (Error & { pos?: number })[] = [];
  for (const format of text.length > LONGEST_INSTRUMENTED ? [] : formats) {
    try {
      return { format, parsed: parseAs(text, format) };
    } catch (error) {
      errors.push(error as Error);
    }
  }
  const isModule =
    formats.includes("module") && (formats.length === 1 || /^(?:import|export)\b(?!\s*\()/m.test(text));
  return { format: isModule ? "module" : "commonjs", error: isModule ? errors.at(-1) : errors[0] };
}

function sourceError(path: string, error: unknown): SourceError {
  const { message, loc } = error as Error & { loc?: { line: number } };
  const [first] = message
    .replace(`${path}: `, "")
    .replace(/^Error transforming .*?: /, "")
    .split("\n");
  return new SourceError(
    `${shownPath(path)}${loc ? `:${loc.line}` : ""}: ${first.replace(/ \(\d+:\d+\):?$/, "")}`,
  );
}

const mistakes = new Map<string, SourceError>();

/** What the parser found wrong with a file that Node cannot compile either. */
export const mistakeIn = (path: string): SourceError | undefined => mistakes.get(path);

function prepare(text: string, path: string): ReturnType<typeof parseAny> & { stripped: string } {
  const formats = formatsOf(path);
  if (!isTypeScript(path)) return { stripped: text, ...parseAny(text, formats) };
  try {
    const stripped = stripTypes(text, path, compilerOptionsOf(path));
    const quick = { stripped, ...parseAny(stripped, formats) };
    if (!quick.error?.message.includes("'@'")) return quick;
    const thorough = stripWithBabel(text, path, compilerOptionsOf(path));
    return { stripped: thorough, ...parseAny(thorough, formats) };
  } catch (error) {
    throw sourceError(path, error);
  }
}

/** `given` is the text, where Node's own loader has read it. */
export function sourceOf(path: string, given?: string): SourceFile {
  const known = files.get(path);
  if (known) return known;
  const text = (given ?? readFileSync(path, "utf8")).replace(/^\uFEFF/, "");
  if (isOwn(path)) {
    looked.add(path);
    listener?.(path);
    for (const [, specifier] of text.matchAll(LATE_IMPORT)) lookFor(specifier, path);
  }
  const { stripped, format, parsed, error } = prepare(text, path);
  if (error) mistakes.set(path, sourceError(path, error));
  const options: Options = {
    base: nextSite(),
    importer: format === "commonjs" ? path : undefined,
    isHelper: (name) => stripped !== text && name.startsWith("_") && !text.includes(name),
  };
  let instrumented: Instrumented | undefined;
  try {
    instrumented = parsed && instrument(stripped, parsed, options);
  } catch (error) {
    // A tree can be too deep to walk. The file then runs as it is.
    if (!(error instanceof RangeError)) throw error;
  }
  if (instrumented) addSites(instrumented.sites);
  const file = { path, format, text, stripped, options, instrumented, links: parsed && linksOf(parsed.tree) };
  files.set(path, file);
  return file;
}

/** In an order that does not depend on how they came to be loaded. */
const sorted = (): SourceFile[] => [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));

/** All those of the user's own files, and then those outside the functions of their packages. */
export function literals(): Words {
  const [own, others] = [
    sorted().filter(({ path }) => isOwn(path)),
    sorted().filter(({ path }) => !isOwn(path)),
  ];
  const found = [
    ...own.flatMap(({ instrumented }) => instrumented?.sites.flatMap((site) => site.literals ?? []) ?? []),
    ...[...own, ...others].flatMap(({ instrumented }) => instrumented?.literals ?? []),
  ];
  return {
    strings: [...new Set(found.flatMap(({ strings }) => strings))].slice(0, MOST_LITERALS),
    numbers: [...new Set(found.flatMap(({ numbers }) => numbers))].slice(0, MOST_LITERALS),
  };
}

/** A function that was never called stands for all the branches in it. No input decides those outside functions. */
export function survey(): { unreached: Branch[]; uninstrumented: string[] } {
  const reached = takeReached();
  const unreached = sorted()
    .filter(({ path }) => isOwn(path))
    .flatMap(({ path, stripped, instrumented }) =>
      (instrumented?.outcomes ?? [])
        .filter(
          ({ site, within, isCall }) => !reached(site) && (within === undefined ? isCall : reached(within)),
        )
        .map(({ offset, text }): Branch => {
          const { line, column } = getLineInfo(stripped, offset);
          return { file: shownPath(path), line, column: column + 1, start: offset, end: offset, text };
        }),
    );
  return {
    unreached,
    uninstrumented: sorted()
      .filter(({ instrumented }) => !instrumented)
      .map(({ path }) => shownPath(path)),
  };
}
