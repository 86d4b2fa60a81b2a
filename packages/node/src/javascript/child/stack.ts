// An error's stack, in the lines of the code under test.
import { originalColumn } from "@pun-lang/instrument";
import type { StackFrame } from "@pun-lang/interpreter/internal";
import { framesOf } from "../../background/frames.js";
import { placesOf } from "../../background/places.js";
import { isOwn, shownPath } from "../loader/paths.js";
import { loadedSources, type SourceFile } from "../loader/sources.js";
import type { Trouble } from "../protocol.js";

const MOST_IN_PACKAGES = 3;
const MOST_FRAMES = 8;
const LONGEST_LINE = 200;

const views = new WeakMap<SourceFile, { lines: string[]; inText: ReturnType<typeof placesOf> }>();

function* linesOf(error: unknown): Generator<[SourceFile, StackFrame]> {
  for (const { name, file: path, line: row, column } of framesOf(error)) {
    const file = loadedSources().get(path);
    if (!file) continue;
    const view = views.get(file) ?? {
      lines: file.text.split(/\r\n?|[\n\u2028\u2029]/),
      inText: placesOf(file),
    };
    views.set(file, view);
    const line = view.inText({ line: row, column: originalColumn(file, row, column) })?.line;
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

/** Nothing if the function that threw recurses, since a simpler input would then have another caller. */
function callerIn(frames: readonly (readonly [SourceFile, StackFrame])[]): string | undefined {
  const [[, top] = [], ...outer] = frames;
  if (outer.some(([, { file, name }]) => file === top?.file && name === top.name)) return undefined;
  const [, caller] = outer.find(([{ path }]) => isOwn(path)) ?? [];
  return caller && `${caller.file}:${caller.line}`;
}

/** A frame stands for its whole line. Recursion shows each line once. */
export function stackOf(error: unknown): Pick<Trouble, "stack" | "caller"> {
  const all = [...linesOf(error)];
  const frames = new Map<string, StackFrame>();
  let inPackages = 0;
  for (const [{ path }, frame] of all) {
    const key = `${frame.line}:${path}`;
    if (!frames.has(key) && (isOwn(path) || ++inPackages <= MOST_IN_PACKAGES)) frames.set(key, frame);
  }
  return { stack: [...frames.values()].slice(0, MOST_FRAMES), caller: callerIn(all) };
}

/** A cast may stand between its parts. */
const ENV = String.raw`\bimport\.meta\b[^\n;=]{0,12}\.env\b`;
const READ = new RegExp(String.raw`${ENV}(?!\s*\?)|\benv\s*\}\s*=\s*import\.meta\b`);
const KEPT = new RegExp(
  String.raw`(\w+)(?:: [\w.]+)? = ${ENV}(?: as .*)?;?$|\b(env)\s*\}\s*=\s*import\.meta\b`,
  "gm",
);
const PASSED = new RegExp(String.raw`\(${ENV}[,)]`);

/** Whether the error comes of reading from `import.meta.env`, at once or through a variable, or of passing it on. */
export function lacksEnv(error: Error): boolean {
  const frames = [...linesOf(error)];
  if (frames.some(([, { text }]) => PASSED.test(text))) return true;
  if (frames.length === 0 || error.name !== "TypeError" || !error.message.includes("undefined")) return false;
  const [[file, { text }]] = frames;
  // Its keys are in capitals, and a pattern that takes them apart may have several lines.
  if (READ.test(/'[A-Z][A-Z\d_]*'/.test(error.message) ? file.text : text)) return true;
  const key = /\(reading '(\w+)'\)/.exec(error.message)?.[1];
  const holders = [...loadedSources().values()].flatMap((one) =>
    isOwn(one.path) ? [...one.text.matchAll(KEPT)] : [],
  );
  return holders.some(([, name, taken]) => text.includes(`${name ?? taken}.${key}`));
}
