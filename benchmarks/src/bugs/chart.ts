// Draws the scores as SVG: a grid of the shares found, and beside it each task's time to failure.
import { percent } from "../figures.js";
import { BLUE, ORANGE, rule, svg, text, title } from "../svg.js";
import { AUTO, HAND_WRITTEN } from "./contenders.js";
import { distinct, type Score } from "./scores.js";

const SERIES = [
  { contender: AUTO, label: "pun, no generator", colour: BLUE, offset: -7 },
  { contender: HAND_WRITTEN, label: "fast-check, hand-written", colour: ORANGE, offset: 7 },
];

/** The cells' colours, each for shares from its own up. Only a perfect score gets the darkest. */
const SHADES = [
  { from: 1, fill: "#1a5fd0", ink: "#fff" },
  { from: 0.75, fill: "#79b0f7", ink: "#0d2545" },
  { from: 0.5, fill: "#b3d2fa", ink: "#0d2545" },
  { from: 0, fill: "#e3edfa", ink: "#0d2545" },
];

const [LEFT, TOP, CELL, ROW, GAP, PLOT, MISSED] = [112, 76, 60, 34, 36, 320, 64];

const middleOf = (row: number): number => TOP + ROW * row + ROW / 2;

function heading(contender: string, x: number): string[] {
  const lines = contender.split("-").map((word) => (word === "fc" ? "fast-check" : word));
  const style = `font-size="10.5"${contender === AUTO ? ' font-weight="700"' : ""}`;
  return lines.map((line, at) => text(x, TOP - 7 - 11 * (lines.length - 1 - at), line, "middle", style));
}

function cell({ found }: Score, column: number, row: number): string[] {
  const { fill, ink } = SHADES.find(({ from }) => found >= from) ?? SHADES[0];
  const [x, y] = [LEFT + CELL * column, middleOf(row)];
  return [
    `<rect x="${x + 1.5}" y="${y - ROW / 2 + 1.5}" width="${CELL - 3}" height="${ROW - 3}" rx="4" fill="${fill}"/>`,
    text(x + CELL / 2, y + 4, percent(found), "middle", `fill="${ink}"`),
  ];
}

function times(scores: readonly Score[], workloads: readonly string[], left: number): string[] {
  const shown = SERIES.flatMap((series) =>
    scores.filter(({ contender }) => contender === series.contender).map((score) => ({ ...series, score })),
  );
  const powers = shown
    .flatMap(({ score }) => score.tasks.map(({ ms }) => Math.log10(ms)))
    .filter(Number.isFinite);
  const [low, high] = [Math.floor(Math.min(0, ...powers)), Math.ceil(Math.max(2, ...powers))];
  const xOf = (ms: number): number =>
    Math.round(left + (PLOT * Math.max(0, Math.log10(ms) - low)) / (high - low));
  const bottom = TOP + ROW * workloads.length;

  const axis = Array.from({ length: high - low + 1 }, (_, at) => 10 ** (low + at)).flatMap((ms) => [
    rule(`M${xOf(ms)} ${TOP}V${bottom}`),
    text(xOf(ms), bottom + 16, ms >= 1000 ? `${ms / 1000} s` : `${Number(ms.toPrecision(1))} ms`),
  ]);
  const legend = SERIES.filter(({ contender }) => shown.some((one) => one.contender === contender)).flatMap(
    ({ label, colour }, at) => [
      `<circle cx="${left + 4 + 140 * at}" cy="${TOP - 15}" r="4" fill="${colour}"/>`,
      text(left + 13 + 140 * at, TOP - 11, label, "start"),
    ],
  );
  const marks = shown.flatMap(({ score, colour, offset }) => {
    const y = middleOf(workloads.indexOf(score.workload)) + offset;
    const found = score.tasks.filter(({ ms }) => Number.isFinite(ms));
    const missed = score.tasks.length - found.length;
    return [
      ...found.map(
        ({ ms }) => `<circle cx="${xOf(ms)}" cy="${y}" r="3" fill="${colour}" fill-opacity=".45"/>`,
      ),
      Number.isFinite(score.ms)
        ? `<path d="M${xOf(score.ms)} ${y - 7}v14" stroke="${colour}" stroke-width="3"/>`
        : "",
      missed > 0
        ? text(
            left + PLOT + MISSED / 2 + 6,
            y + 4,
            String(missed),
            "middle",
            `fill="${colour}" font-weight="600"`,
          )
        : "",
    ];
  });
  return [
    title(left, "Time to failure"),
    text(left, 41, "A dot is a task, and a bar is the median.", "start"),
    text(left + PLOT + MISSED / 2 + 6, TOP - 11, "missed"),
    ...workloads.map((_, row) => rule(`M${left} ${TOP + ROW * (row + 1)}h${PLOT + MISSED - 8}`)),
    ...axis,
    ...legend,
    ...marks,
  ];
}

export function chart(scores: readonly Score[], caption: string): string {
  const workloads = distinct(scores.map(({ workload }) => workload));
  const contenders = distinct(scores.map(({ contender }) => contender));
  // With few contenders, the grid's title is wider than the grid.
  const plotLeft = LEFT + CELL * Math.max(4, contenders.length) + GAP;
  const [width, height] = [plotLeft + PLOT + MISSED + 8, TOP + ROW * workloads.length + 48];
  return svg("Planted bugs found, and the time to find them", width, height, [
    title(LEFT, "Runs that find the bug"),
    ...contenders.flatMap((contender, column) => heading(contender, LEFT + CELL * (column + 0.5))),
    ...workloads.map((workload, row) => {
      const tasks = scores.find((score) => score.workload === workload)?.tasks.length;
      return text(LEFT - 8, middleOf(row) + 4, `${workload} (${tasks})`, "end", 'font-weight="600"');
    }),
    ...scores.flatMap((score) =>
      cell(score, contenders.indexOf(score.contender), workloads.indexOf(score.workload)),
    ),
    ...times(scores, workloads, plotLeft),
    text(LEFT, height - 10, `${caption}. Each workload's number of tasks is in brackets.`, "start"),
  ]);
}
