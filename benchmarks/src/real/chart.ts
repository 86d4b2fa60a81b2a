// Draws as SVG how many bugs each contender has found by each time: for a property, and for a whole process.
import { figure } from "../figures.js";
import { BLUE, GREEN, ORANGE, rule, svg, text, title } from "../svg.js";
import type { Cost } from "./contender.js";
import { bugsFound, byContender, within } from "./scores.js";
import type { Row } from "./trials.js";

/** The offsets keep lines at one height apart. */
const SERIES: Readonly<Record<string, { label: string; colour: string; offset: number }>> = {
  pun: { label: "pun, no generator", colour: BLUE, offset: 0 },
  "fc-default": { label: "fast-check, plain arbitraries", colour: ORANGE, offset: 2.5 },
  hegel: { label: "Hegel, plain generators", colour: GREEN, offset: -2.5 },
  "fc-tuned": { label: "fast-check, tuned generators", colour: GREEN, offset: -2.5 },
};

const [LEFT, TOP, WIDTH, HEIGHT, GAP, DECADES] = [36, 44, 330, 200, 56, 3];

function panel(all: readonly Row[], cap: number, counted: keyof Cost, left: number): string[] {
  const bugs = new Set(all.map(({ bug }) => bug)).size;
  const xOf = (seconds: number): number =>
    Math.round(left + WIDTH * Math.max(0, 1 + Math.log10(seconds / cap) / DECADES));
  const yOf = (count: number): number => Math.round(TOP + HEIGHT * (1 - count / bugs));
  const counts = Array.from({ length: bugs + 1 }, (_, count) => [
    rule(`M${left} ${yOf(count)}h${WIDTH}`),
    text(left - 8, yOf(count) + 4, `${count}`, "end"),
  ]);
  const times = Array.from({ length: DECADES + 1 }, (_, at) => cap / 10 ** at).map((seconds) => [
    rule(`M${xOf(seconds)} ${TOP}v${HEIGHT}`),
    text(xOf(seconds), TOP + HEIGHT + 18, figure(seconds, " s")),
  ]);
  const lines = byContender(all).map(([name, rows]) => {
    const { colour, offset } = SERIES[name];
    const steps = rows
      .flatMap(({ runs }) => runs.map(({ cost }) => cost[counted]))
      .filter((seconds) => seconds <= cap)
      .sort((a, b) => a - b)
      .map((seconds) => `H${xOf(seconds)}V${yOf(bugsFound(rows, within(seconds, counted))) + offset}`);
    const path = `M${left} ${yOf(0) + offset}${steps.join("")}H${xOf(cap)}`;
    return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="2.5"/>`;
  });
  return [...counts.flat(), ...times.flat(), ...lines];
}

export function chart(rows: readonly Row[], cap: number, caption: string): string {
  const [right, bottom] = [LEFT + WIDTH + GAP, TOP + HEIGHT];
  const legend = byContender(rows).flatMap(([name], at) => [
    `<circle cx="${LEFT + 4 + 220 * at}" cy="${bottom + 40}" r="4" fill="${SERIES[name].colour}"/>`,
    text(LEFT + 13 + 220 * at, bottom + 44, SERIES[name].label, "start"),
  ]);
  return svg("Real bugs found, by CPU time", right + WIDTH + 24, bottom + 76, [
    title(LEFT, "Bugs found, by CPU for a property"),
    ...panel(rows, cap, "property", LEFT),
    title(right, "By CPU of the whole process"),
    ...panel(rows, cap, "process", right),
    ...legend,
    text(
      LEFT,
      bottom + 66,
      `${caption} A bug counts once most seeds have found it and shrunk its input.`,
      "start",
    ),
  ]);
}
