// Finds where a place in the code that ran stands in the user's source, through the source map that came with that code.
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type CallFrame, type Mapped, placesOf } from "@pun-lang/node/background";
import { pathOf } from "../guidance/scripts.js";

const MAP_COMMENT = /^\/\/[#@] sourceMappingURL=(?:data:[^,]*;base64,(\S+)|(\S+))/gm;

/** Gives nothing if the map is missing or damaged. */
function mapOf(path: string, text: string): Mapped | undefined {
  const [, inline, file] = [...text.matchAll(MAP_COMMENT)].at(-1) ?? [];
  if (!inline && !file) return {};
  try {
    const bytes = inline ? Buffer.from(inline, "base64") : readFileSync(resolve(dirname(path), file));
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

/** What it gives takes an offset in `text`. `columnOffset` takes away what a runner has put before the first line. */
export function locator(
  path: string,
  text: string,
  columnOffset: number,
): (offset: number) => CallFrame | undefined {
  const inSource = placesOf(mapOf(path, text) ?? {});
  const starts = [
    0,
    ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), (end) => end.index + end[0].length),
  ];
  return (offset) => {
    const line = starts.findLastIndex((start) => start <= offset) + 1;
    const column = offset - starts[line - 1] + 1 + (line === 1 ? columnOffset : 0);
    const place = column > 0 ? inSource({ line, column }) : undefined;
    if (place === undefined) return undefined;
    // Each runner names the file itself in a way of its own.
    const { source = path } = place;
    const file = basename(source) === basename(path) ? path : resolve(dirname(path), pathOf(source));
    return { name: "", file, line: place.line, column: place.column };
  };
}
