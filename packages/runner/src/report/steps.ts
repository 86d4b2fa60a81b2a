// The table of steps: each element of an argument, beside the two outputs for it.
import type { Steps } from "../result.js";
import { escapeLookAlikes } from "./look-alikes.js";
import { counted } from "./numbers.js";
import type { Style } from "./style.js";
import { widthOf } from "./text.js";

const MOST_ROWS = 20;
/** A longer table shows this many rows at its start. */
const AT_START = 3;

/** It also shows this many before and after the first row that differs. */
const BEFORE = 8;
const AFTER = 2;

/** Nothing if it would be too wide. */
function laidOut({ of, rows, differs }: Steps, { width, colours }: Style): string[] | undefined {
  const isKept = (at: number): boolean =>
    rows.length <= MOST_ROWS || at < AT_START || (at >= differs - BEFORE && at <= differs + AFTER);
  // To say that one row is left out would save nothing.
  const isShown = (at: number): boolean =>
    isKept(at) || (isKept(at - 1) && (isKept(at + 1) || at + 1 === rows.length));
  const shown = [...rows.keys()].filter(isShown);
  const heading = ["", of, "left", "right"];
  const cellsOf = (at: number): string[] => [
    String(at + 1),
    rows[at].step,
    ...escapeLookAlikes(rows[at].left, rows[at].right),
  ];
  const all = [heading, ...shown.map(cellsOf)];
  const widths = heading.map((_, column) => Math.max(...all.map((cells) => widthOf(cells[column]))));
  const lineOf = ([number, ...cells]: readonly string[]): string =>
    `${number.padStart(widths[0])}  ${cells.map((cell, at) => cell + " ".repeat(widths[at + 1] - widthOf(cell))).join("   ")}`.trimEnd();
  if (all.some((cells) => widthOf(lineOf(cells)) > width - 4)) return undefined;
  const lines = shown.flatMap((at, index) => {
    const omitted = (shown[index + 1] ?? rows.length) - at - 1;
    return [
      at === differs ? colours.red(`  > ${lineOf(cellsOf(at))}`) : `    ${lineOf(cellsOf(at))}`,
      ...(omitted > 0
        ? [colours.dim(`    ${"…".padStart(widths[0])}  ${counted(omitted, "more step")}`)]
        : []),
    ];
  });
  return [colours.dim(`    ${lineOf(heading)}`), ...lines];
}

/** Where room is short, two outputs that agree are written once. Nothing if it is still too wide. */
export function tableOf(steps: Steps, style: Style): string[] | undefined {
  const rows = steps.rows.map((row) => (row.left === row.right ? { ...row, right: "(same)" } : row));
  return laidOut(steps, style) ?? laidOut({ ...steps, rows }, style);
}
