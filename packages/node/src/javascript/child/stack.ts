// An error's stack, in the lines of the code under test.
import { fileURLToPath } from "node:url";
import type { StackFrame } from "@pun-lang/interpreter/internal";
import { isOwn, loadedSource, type SourceFile, shownPath } from "./sources.js";

const FRAME = /^\s+at (?:async )?(?:(.*?) \()?((?:file:|\/).*):(\d+):\d+\)?$/gm;

const MOST_IN_PACKAGES = 3;
const MOST_FRAMES = 8;
const LONGEST_LINE = 200;

const linesOf = new WeakMap<SourceFile, readonly string[]>();

/** Probes move columns, so a frame stands for its whole line. Recursion shows each line once. */
export function stackOf(error: unknown): StackFrame[] {
  const stack = (error as Partial<Error> | undefined)?.stack;
  const frames = new Map<string, StackFrame>();
  let inPackages = 0;
  for (const [, name = "", place, number] of typeof stack === "string" ? stack.matchAll(FRAME) : []) {
    const file = loadedSource(place.startsWith("file:") ? fileURLToPath(place) : place);
    if (!file || frames.has(`${number}:${place}`) || (!isOwn(file.path) && ++inPackages > MOST_IN_PACKAGES))
      continue;
    const lines = linesOf.get(file) ?? file.text.split(/\r\n?|[\n\u2028\u2029]/);
    linesOf.set(file, lines);
    const line = lines[Number(number) - 1] ?? "";
    frames.set(`${number}:${place}`, {
      file: shownPath(file.path),
      line: Number(number),
      column: line.length - line.trimStart().length + 1,
      name: name.replace(/^(?:Module|Object)\./, "").replace(/^<anonymous>$/, ""),
      text: line.trim().slice(0, LONGEST_LINE),
    });
  }
  return [...frames.values()].slice(0, MOST_FRAMES);
}
