// Turns runs into figures. A run that finds nothing counts as infinitely long, so missing never helps a median.
import { mean, median } from "../figures.js";
import type { Row } from "./tasks.js";

export interface TaskScore {
  readonly task: string;
  /** The share of seeds. */
  readonly found: number;
  /** How many runs the time cap ended. */
  readonly capped: number;
  readonly tests: number;
  readonly ms: number;
}

/** One contender on one workload. */
export interface Score {
  readonly workload: string;
  readonly contender: string;
  readonly tasks: readonly TaskScore[];
  /** The share of runs. */
  readonly found: number;
  /** Medians of the tasks' medians. */
  readonly tests: number;
  readonly ms: number;
}

export function scoreTask({ task, runs }: Row): TaskScore {
  const toFailure = (measure: "tests" | "ms"): number =>
    median(runs.map((run) => (run.end === "found" ? run[measure] : Infinity)));
  return {
    task,
    found: runs.filter(({ end }) => end === "found").length / runs.length,
    capped: runs.filter(({ end }) => end === "capped").length,
    tests: toFailure("tests"),
    ms: toFailure("ms"),
  };
}

export const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

export function scoreWorkloads(rows: readonly Row[]): Score[] {
  return distinct(rows.map((row) => row.workload)).flatMap((workload) => {
    const own = rows.filter((row) => row.workload === workload);
    return distinct(own.map((row) => row.contender)).map((contender) => {
      const tasks = own.filter((row) => row.contender === contender).map(scoreTask);
      return {
        workload,
        contender,
        tasks,
        found: mean(tasks.map(({ found }) => found)),
        tests: median(tasks.map(({ tests }) => tests)),
        ms: median(tasks.map(({ ms }) => ms)),
      };
    });
  });
}
