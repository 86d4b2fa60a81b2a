// What `PUN_SHOW` prints once a check has ended.
import { relative } from "node:path";
import { counted, grouped } from "@pun-lang/node";
import { withEscapes } from "@pun-lang/syntax/internal";
import type { Host } from "../host.js";
import { argumentLines } from "../report/arguments.js";
import { drawLines } from "../report/draws.js";
import { faultsOf } from "../report/injected.js";
import { scriptOf } from "../report/script.js";
import { blameFor } from "../report/shortfall.js";
import { excerptAt, shown } from "../report/wording.js";
import type { Try } from "../try.js";
import { untakenBranches } from "./branches.js";
import type { Stop, Tour } from "./tour.js";

const LONGEST_LINE = 160;
const MOST_LINES_OF_AN_INPUT = 12;
const MOST_BRANCHES = 100;

const cut = (text: string): string => (text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text);

function atMost(most: number, lines: readonly string[], noun: string): string[] {
  const more = lines.length - most;
  return more > 0 ? [...lines.slice(0, most), `    and ${counted(more, `more ${noun}`)}`] : [...lines];
}

/** A share that is not quite none or all never prints as one. */
function percent(part: number, whole: number): string {
  const rounded = Math.round((100 * part) / Math.max(1, whole));
  return rounded === 0 && part > 0 ? "<1%" : rounded === 100 && part < whole ? ">99%" : `${rounded}%`;
}

function inputLines({ ordinal, call }: Stop, { given }: Try, host: Host): string[] {
  const { input, tables, args, journal, drawing, schedule } = call;
  const named = given
    .sourcesOf(input, tables)
    .map((value, at) => ({ name: given.inputs.nameAt(at), value, matters: true }));
  const script = scriptOf({ journal, tables }, host);
  const lines = [
    ...argumentLines(named, { values: given.shownValuesOf(input, tables), given: args, journal, script }),
    ...drawLines(drawing, host),
    ...(faultsOf(schedule?.injected, host) ?? []).map(({ text }) => `    ${text}`),
  ];
  const [first = "    (no arguments)", ...rest] = atMost(MOST_LINES_OF_AN_INPUT, lines.map(cut), "line");
  const label = `#${grouped(ordinal)}`.padStart(8);
  return [label + first.slice(2), ...rest.map((line) => " ".repeat(label.length) + line.slice(2))];
}

function discardLines(tests: number, discarded: number, { shared }: Try, host: Host): string[] {
  if (discarded === 0) return ["No input was discarded."];
  const worst = shared.rejections.worst(host);
  const rejecter = worst && { ...worst, discarded: Math.round(worst.share * discarded) };
  return [
    `Discarded: ${counted(discarded, "input")}, ${percent(discarded, tests + discarded)} of all.`,
    ...blameFor(worst?.frame && excerptAt(worst.frame, host.cwd), rejecter),
  ];
}

function labelLines({ passed }: Tour, { shared }: Try): string[] {
  const lines = Array.from(
    shared.labels.byName,
    ([name, { tests }]) => `${percent(tests, passed).padStart(8)}  ${shown(name)}`,
  );
  return lines.length > 0 ? ["Labels:", ...lines] : [];
}

function branchLines({ taken }: Tour, host: Host): string[] {
  if (taken.size === 0) return ["No code with probes ran, so nothing is known of its branches."];
  const lines = untakenBranches(taken, host.file).map(
    ({ file, line, text, remark }) =>
      `    ${relative(host.cwd, file)}:${line}   ${withEscapes(`${cut(text)}   // ${remark}`)}`,
  );
  if (lines.length === 0) return ["Every branch was taken, in those of your functions that ran."];
  return ["Branches never taken:", ...atMost(MOST_BRANCHES, [...new Set(lines)], "line")];
}

export function show(
  tour: Tour,
  { tests, discarded }: { tests: number; discarded: number },
  one: Try,
  host: Host,
): void {
  const lines = [
    `${shown(host.fullTitle)} ran ${counted(tests, "test")}.`,
    ...tour.sample.flatMap((stop) => inputLines(stop, one, host)),
    ...discardLines(tests, discarded, one, host),
    ...labelLines(tour, one),
    ...branchLines(tour, host),
  ];
  host.warn(lines.join("\n"));
}
