import { withEscapes } from "@pun-lang/syntax/internal";
import type { Stats } from "../result.js";
import { placeText } from "./details.js";
import { counted, grouped } from "./numbers.js";
import type { Style } from "./style.js";
import { shortened } from "./text.js";

const BAR_WIDTH = 30;
const MOST_BRANCHES = 20;

const percent = (part: number, whole: number): string =>
  part > 0 && part < whole / 200 ? "<1%" : `${Math.round((100 * part) / whole)}%`;

export function statsLines(stats: Stats, tests: number, { width, colours }: Style): string[] {
  const { meanSize, distinct, sizes, methods, conjuncts, unreached, uninstrumented = [] } = stats;
  // A branch of JavaScript is a point in its file, and an arm is a stretch.
  const arms = unreached.filter(({ start, end }) => start < end);
  const branches = unreached.filter(({ start, end }) => start === end);
  const tallest = Math.max(...sizes.map((row) => row.tests));
  const bars = sizes.map(({ from, to, tests: count }) => {
    const bar = "█".repeat(Math.ceil((BAR_WIDTH * count) / tallest)).padEnd(BAR_WIDTH);
    return `    ${(from === to ? `${from}` : `${from}-${to}`).padStart(9)} ${colours.cyan(bar)} ${percent(count, tests).padStart(4)}`;
  });
  const shares = Object.entries(methods)
    .sort((a, b) => b[1] - a[1])
    .map(([method, count]) => `${method} ${percent(count, tests)}`);
  const titled = (title: string, rows: readonly string[]): string[] =>
    rows.length > 0 ? [`  ${title}`, ...rows] : [];
  return [
    `  ${counted(tests, "test")}, ${grouped(distinct)} distinct`,
    ...titled(`size in constructors, mean ${meanSize}:`, bars),
    ...(shares.length > 0 ? [`  found by: ${shares.join(", ")}`] : []),
    ...titled(
      "discarded by:",
      conjuncts.map((one) => `    ${grouped(one.discarded).padStart(9)} ${shortened(one.text, width - 15)}`),
    ),
    ...titled(
      "arms that no test reached:",
      arms.map((arm) => `    ${colours.dim(placeText(arm))}   ${shortened(arm.text, width - 30)}`),
    ),
    ...titled("branches of JavaScript that no test reached:", [
      ...branches
        .slice(0, MOST_BRANCHES)
        .map(
          ({ file, line, text }) =>
            `    ${colours.dim(`${withEscapes(file)}:${line}`)}   ${withEscapes(text)}`,
        ),
      ...(branches.length > MOST_BRANCHES
        ? [`    … and ${grouped(branches.length - MOST_BRANCHES)} more`]
        : []),
    ]),
    ...titled(
      "not instrumented, so the search could not see into:",
      uninstrumented.map((file) => `    ${withEscapes(file)}`),
    ),
  ];
}
