// The tables of the benchmark of real bugs.
import { figure, markdownTable, mean, median } from "../figures.js";
import type { Row, Run } from "./trials.js";

const ending = (runs: readonly Run[], end: Run["end"]): number =>
  runs.filter((run) => run.end === end).length;

/** Infinite unless most runs find the bug. */
const cpuToFailure = ({ runs }: Row): number =>
  median(runs.map(({ end, cpu }) => (end === "found" ? cpu : Number.POSITIVE_INFINITY)));

const isFound = (row: Row): boolean => Number.isFinite(cpuToFailure(row));

const geometricCpu = (rows: readonly Row[]): number =>
  Math.exp(mean(rows.map((row) => Math.log(cpuToFailure(row)))));

export const HEADING = markdownTable(
  ["Bug", "Contender", "Runs that found it", "Other failures", "Tests", "CPU to the failure", "Lines"],
  [],
);

export function rowLine(row: Row): string {
  const { bug, contender, runs, lines } = row;
  const found = `${ending(runs, "found")}/${runs.length}`;
  const tests = figure(median(runs.map((run) => run.tests)));
  return `| ${[bug, contender, found, ending(runs, "other"), tests, figure(cpuToFailure(row), " s"), lines].join(" | ")} |`;
}

function totals(name: string, rows: readonly Row[]): string[] {
  const runs = rows.flatMap((row) => row.runs);
  return [
    name,
    `${rows.filter(isFound).length}/${rows.length}`,
    `${ending(runs, "found")}/${runs.length}`,
    `${rows.reduce((sum, { lines }) => sum + lines, 0)}`,
  ];
}

/** The mean CPU of two contenders, over the bugs that both find. */
function duel(first: readonly Row[], second: readonly Row[]): string[] {
  const shared = (rows: readonly Row[], others: readonly Row[]): Row[] =>
    rows.filter((row) => isFound(row) && others.some((other) => other.bug === row.bug && isFound(other)));
  const both = shared(first, second);
  const [one, two] = [geometricCpu(both), geometricCpu(shared(second, first))];
  return [`${both.length}`, figure(one, " s"), figure(two, " s"), figure(one / two, "×")];
}

export function summary(rows: readonly Row[]): string {
  const names = [...new Set(rows.map(({ contender }) => contender))];
  const of = (name: string): Row[] => rows.filter(({ contender }) => contender === name);
  const table = markdownTable(
    ["Contender", "Bugs found", "Runs that found one", "Lines"],
    names.map((name) => totals(name, of(name))),
  );
  const pairs = names.flatMap((a, at) => names.slice(at + 1).map((b) => [a, b, ...duel(of(a), of(b))]));
  if (pairs.length === 0) return table;
  return `${table}\n\n${markdownTable(["A", "B", "Bugs that both find", "CPU of A", "CPU of B", "A ÷ B"], pairs)}`;
}
