// What counts as finding a bug.
import { median } from "../figures.js";
import type { Cost, Effort } from "./contender.js";
import type { Row, Run } from "./trials.js";

/** Whether a run found the bug under some limit. */
export type Limit = (run: Run, row: Row) => boolean;

export const within =
  (seconds: number, counted: keyof Cost): Limit =>
  ({ end, cost }) =>
    end === "found" && cost[counted] <= seconds;

/** What a lesser effort finds, a greater one finds too, since it begins with the same inputs. */
export const withEffort =
  (most: Effort): Limit =>
  ({ end, effort }, { efforts }) =>
    end === "found" && efforts.indexOf(effort) <= efforts.indexOf(most);

export const runsFound = (row: Row, limit: Limit): number => row.runs.filter((run) => limit(run, row)).length;

/** A contender finds a bug if most of its seeds do. */
export const bugsFound = (rows: readonly Row[], limit: Limit): number =>
  rows.filter((row) => runsFound(row, limit) > row.runs.length / 2).length;

/** The median, which is infinite unless most runs find the bug. */
export const cpuToFind = ({ runs }: Row, counted: keyof Cost): number =>
  median(runs.map(({ end, cost }) => (end === "found" ? cost[counted] : Number.POSITIVE_INFINITY)));

export function byContender(rows: readonly Row[]): [string, Row[]][] {
  const names = [...new Set(rows.map(({ contender }) => contender))];
  return names.map((name) => [name, rows.filter(({ contender }) => contender === name)]);
}
