// An error's stack, in the lines of the code under test.
import { fileURLToPath } from "node:url";
import { originalColumn } from "@pun-lang/instrument";
import type { StackFrame } from "@pun-lang/interpreter/internal";
import { placesOf } from "../loader/compile.js";
import { isOwn, shownPath } from "../loader/paths.js";
import { loadedSources, type SourceFile } from "../loader/sources.js";

const FRAME = /^\s+at (?:async )?(?:(.*?) \()?((?:file:|\/).*):(\d+):(\d+)\)?$/gm;

const MOST_IN_PACKAGES = 3;
const MOST_FRAMES = 8;
const LONGEST_LINE = 200;

const views = new WeakMap<SourceFile, { lines: string[]; inText: ReturnType<typeof placesOf> }>();

function* framesOf(error: unknown): Generator<[SourceFile, StackFrame]> {
  const stack = (error as Partial<Error> | undefined)?.stack;
  for (const [, name = "", url, row, offset] of typeof stack === "string" ? stack.matchAll(FRAME) : []) {
    const file = loadedSources().get(url.startsWith("file:") ? fileURLToPath(url) : url);
    if (!file) continue;
    const view = views.get(file) ?? {
      lines: file.text.split(/\r\n?|[\n\u2028\u2029]/),
      inText: placesOf(file),
    };
    views.set(file, view);
    const line = view.inText({
      line: Number(row),
      column: originalColumn(file, Number(row), Number(offset)),
    })?.line;
    if (line === undefined) continue;
    const text = view.lines[line - 1] ?? "";
    const frame = {
      file: shownPath(file.path),
      line,
      column: text.length - text.trimStart().length + 1,
      name: name.replace(/^(?:Module\.|Object\.|exports\.)/, "").replace(/^<anonymous>$/, ""),
      text: text.trim().slice(0, LONGEST_LINE),
    };
    yield [file, frame];
  }
}

/** A frame stands for its whole line. Recursion shows each line once. */
export function stackOf(error: unknown): StackFrame[] {
  const frames = new Map<string, StackFrame>();
  let inPackages = 0;
  for (const [{ path }, frame] of framesOf(error)) {
    const key = `${frame.line}:${path}`;
    if (!frames.has(key) && (isOwn(path) || ++inPackages <= MOST_IN_PACKAGES)) frames.set(key, frame);
  }
  return [...frames.values()].slice(0, MOST_FRAMES);
}

/** Whether the error comes of reading from `import.meta.env`, at once or through a variable. */
export function lacksEnv(error: Error): boolean {
  const [[file, frame] = []] = framesOf(error);
  const text = /'[A-Z][A-Z\d_]*'/.test(error.message) ? file?.text : frame?.text;
  const reads = /\bimport\.meta\b[^\n;=]{0,12}\.env\b(?!\s*\?)|\benv\s*\}\s*=\s*import\.meta\b/;
  return error.message.includes("undefined") && reads.test(text ?? "");
}
