import type { Stats } from "@pun-lang/runner";
import { placeText, type Style } from "./details.js";
import { counted, grouped } from "./numbers.js";
import { shortened } from "./text.js";

const BAR_WIDTH = 30;

const percent = (part: number, whole: number): string =>
  part > 0 && part < whole / 200 ? "<1%" : `${Math.round((100 * part) / whole)}%`;

export function statsLines(stats: Stats, tests: number, { width, colours }: Style): string[] {
  const { meanSize, distinct, sizes, methods, conjuncts, unreached } = stats;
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
      unreached.map((arm) => `    ${colours.dim(placeText(arm))}   ${shortened(arm.text, width - 30)}`),
    ),
  ];
}
