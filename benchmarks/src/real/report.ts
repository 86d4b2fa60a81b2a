// The tables of the benchmark of real bugs.
import { figure, markdownTable, mean, median } from "../figures.js";
import type { Cost, Effort } from "./contender.js";
import { bugsFound, byContender, cpuToFind, type Limit, runsFound, withEffort, within } from "./scores.js";
import type { Row } from "./trials.js";

const LONGEST_NOTE = 200;

interface Column {
  readonly title: string;
  readonly limit: Limit;
  /** It is blank for a contender that does not make this one. */
  readonly effort?: Effort;
}

const EFFORTS: readonly Column[] = [
  { title: "Defaults", limit: withEffort("default") },
  { title: "10,000 runs", limit: withEffort("thorough"), effort: "thorough" },
];

const times = (cap: number, counted: keyof Cost): Column[] =>
  [cap / 100, cap / 10, cap].map((seconds) => ({
    title: figure(seconds, " s"),
    limit: within(seconds, counted),
  }));

const titles = (columns: readonly Column[]): string[] => columns.map(({ title }) => title);

const cells = (columns: readonly Column[], { efforts }: Row, cell: (limit: Limit) => string): string[] =>
  columns.map(({ limit, effort }) => (effort === undefined || efforts.includes(effort) ? cell(limit) : ""));

export const heading = (cap: number): string =>
  markdownTable(
    [
      ...["Bug", "Contender", ...titles([...EFFORTS, ...times(cap, "property")]), "Other failures"],
      ...["Tests", "CPU of the property", "CPU of the process", "Least CPU of a miss", "Lines"],
    ],
    [],
  );

export function rowLine(row: Row, cap: number): string {
  const { bug, contender, runs, lines } = row;
  const misses = runs.filter(({ end }) => end === "missed");
  const line = [
    bug,
    contender,
    ...cells(
      [...EFFORTS, ...times(cap, "property")],
      row,
      (limit) => `${runsFound(row, limit)}/${runs.length}`,
    ),
    runs.filter(({ end }) => end === "other").length,
    figure(median(runs.map(({ end, tests }) => (end === "found" && tests) || Number.POSITIVE_INFINITY))),
    figure(cpuToFind(row, "property"), " s"),
    figure(cpuToFind(row, "process"), " s"),
    figure(Math.min(...misses.map(({ cost }) => cost.property)), " s"),
    lines,
  ];
  return `| ${line.join(" | ")} |`;
}

const sum = (rows: readonly Row[], of: (row: Row) => number): number =>
  rows.reduce((total, row) => total + of(row), 0);

function totals(all: readonly Row[], columns: readonly Column[]): string {
  const lines = byContender(all).map(([name, rows]) => [
    name,
    `${rows.length} (${sum(rows, ({ runs }) => runs.length)})`,
    ...cells(
      columns,
      rows[0],
      (limit) => `${bugsFound(rows, limit)} (${sum(rows, (row) => runsFound(row, limit))})`,
    ),
    `${sum(rows, (row) => row.lines)}`,
  ]);
  return markdownTable(["Contender", "Of", ...titles(columns), "Lines"], lines);
}

const isFound = (row: Row): boolean => Number.isFinite(cpuToFind(row, "process"));

const geometricCpu = (rows: readonly Row[]): number =>
  Math.exp(mean(rows.map((row) => Math.log(cpuToFind(row, "process")))));

/** The mean CPU of two contenders, over the bugs that both find. */
function duel(first: readonly Row[], second: readonly Row[]): string[] {
  const shared = (rows: readonly Row[], others: readonly Row[]): Row[] =>
    rows.filter((row) => isFound(row) && others.some((other) => other.bug === row.bug && isFound(other)));
  const both = shared(first, second);
  const [one, two] = [geometricCpu(both), geometricCpu(shared(second, first))];
  return [`${both.length}`, figure(one, " s"), figure(two, " s"), figure(one / two, "×")];
}

const notes = (rows: readonly Row[]): string[] =>
  rows.flatMap(({ bug, contender, runs }) =>
    runs.flatMap(({ end, note }, at) =>
      end === "found" || note === undefined
        ? []
        : `- ${bug}, ${contender}, seed ${at + 1}: ${note.replace(/\s+/g, " ").slice(0, LONGEST_NOTE)}`,
    ),
  );

export function summary(rows: readonly Row[], cap: number): string {
  const groups = byContender(rows);
  const pairs = groups.flatMap(([a, first], at) =>
    groups.slice(at + 1).map(([b, second]) => [a, b, ...duel(first, second)]),
  );
  const others = notes(rows);
  return [
    "Bugs found, and in brackets the runs that found one. Times are the CPU of the property, without start-up:",
    totals(rows, [...EFFORTS, ...times(cap, "property")]),
    "The same, by the CPU of the whole process:",
    totals(rows, times(cap, "process")),
    ...(pairs.length === 0
      ? []
      : [
          markdownTable(
            ["A", "B", "Bugs that both find", "CPU of A's process", "CPU of B's", "A ÷ B"],
            pairs,
          ),
        ]),
    ...(others.length === 0 ? [] : ["Other failures, and runs with no verdict:", others.join("\n")]),
  ].join("\n\n");
}

/** For runs at the defaults alone. It shows no input and no error, so a set stays unseen by whoever works on the search. */
export function counts(all: readonly Row[]): string {
  const groups = byContender(all);
  const found = withEffort("default");
  const cell = (row: Row): string => {
    const others = row.runs.filter(({ end }) => end === "other").length;
    return `${runsFound(row, found)}/${row.runs.length}${others === 0 ? "" : `, ${others} other`}`;
  };
  const bugs = [...new Set(all.map(({ bug }) => bug))].sort();
  const lines = bugs.map((bug) => [
    bug,
    ...groups.map(([, rows]) =>
      rows
        .filter((row) => row.bug === bug)
        .map(cell)
        .join(),
    ),
  ]);
  return [
    "Runs that found each bug at the defaults:",
    markdownTable(["Bug", ...groups.map(([name]) => name)], lines),
    "Bugs found, and in brackets the runs that found one:",
    totals(all, EFFORTS.slice(0, 1)),
  ].join("\n\n");
}
