// The draws of a failing call, each with its place and its value.
import { relative } from "node:path";
import { counted } from "@pun-lang/node";
import { shortenRepeats } from "@pun-lang/runner/internal";
import { userFrames } from "../call/faults.js";
import type { DrawRecord, Host } from "../host.js";
import type { Drawing } from "../inside/drawing.js";

export const drawsOf = (drawing: Drawing | undefined, host: Host): DrawRecord[] | undefined =>
  drawing?.listed.map(({ method, place, source }) => {
    const frame = userFrames(place, host).at(0);
    const at = frame && { file: relative(host.cwd, frame.file), line: frame.line, column: frame.column };
    return { method, value: source(), ...at };
  });

export function drawLines(drawing: Drawing | undefined, host: Host): string[] {
  const draws = drawsOf(drawing, host) ?? [];
  const more = (drawing?.count ?? 0) - draws.length;
  const lines = draws.map(
    ({ method, value, file, line }) =>
      `    draw.${method} = ${shortenRepeats(value)}${file ? `   // ${file}:${line}` : ""}`,
  );
  return more > 0 ? [...lines, `    and ${counted(more, "more draw")}`] : lines;
}
