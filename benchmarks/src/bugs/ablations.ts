// What each technique earns. Leaving out one at a time would take thousands of runs for each, since any change
// reshuffles a run. So every run leaves out a random few, and a regression tells their effects apart.
import { createHash } from "node:crypto";
import { TECHNIQUES } from "@pun-lang/gen/internal";
import { figure, markdownTable, mean } from "../figures.js";
import type { Run } from "./contenders.js";

/** A run that misses counts as if it had gone on this many times as long. */
const MISS = 3;

/** Added to a run's tests, so that luck in the first few does not drown all else. */
const FLOOR = 50;

const LEFT_OUT = 0.25;
const ROUNDS = 50;

/** The techniques that the run with this name goes without. */
export const leftOutOf = (run: string): string[] =>
  TECHNIQUES.filter(
    (technique) => createHash("sha256").update(`${run}:${technique}`).digest()[0] < 256 * LEFT_OUT,
  );

export interface Effect {
  readonly technique: string;
  /** How many times as many tests a failure takes without it. */
  readonly factor: number;
  /** Chance moves the factor by less than this one, 19 times in 20. */
  readonly margin: number;
}

/** Least squares on the logarithm of the tests, each relative to its task's mean. The largest factor comes first. */
export function effectsOf(tasks: readonly (readonly Run[])[], limit: number): Effect[] {
  const centred = (measure: (run: Run) => number): number[] =>
    tasks.flatMap((runs) => {
      const middle = mean(runs.map(measure));
      return runs.map((run) => measure(run) - middle);
    });
  const dot = (a: readonly number[], b: readonly number[]): number =>
    a.reduce((sum, one, at) => sum + one * b[at], 0);
  let residuals = centred(({ end, tests }) => Math.log(FLOOR + (end === "found" ? tests : MISS * limit)));
  const fits = TECHNIQUES.map((technique) => {
    const column = centred(({ without }) => Number(without?.includes(technique) ?? false));
    return { technique, column, norm: dot(column, column), slope: 0 };
  }).filter(({ norm }) => norm > 0);
  for (let round = 0; round < ROUNDS; round++) {
    for (const fit of fits) {
      const step = dot(fit.column, residuals) / fit.norm;
      fit.slope += step;
      residuals = residuals.map((one, at) => one - step * fit.column[at]);
    }
  }
  const variance = dot(residuals, residuals) / Math.max(0, residuals.length - tasks.length - fits.length);
  return fits
    .map(({ technique, slope, norm }) => ({
      technique,
      factor: Math.exp(slope),
      margin: Math.exp(2 * Math.sqrt(variance / norm)),
    }))
    .sort((a, b) => b.factor - a.factor);
}

export function ablationTable(tasks: readonly (readonly Run[])[], limit: number): string {
  return markdownTable(
    ["Without", "Tests to the failure", "From", "To"],
    effectsOf(tasks, limit).map(({ technique, factor, margin }) => [
      technique,
      ...[factor, factor / margin, factor * margin].map((one) => figure(one, "×")),
    ]),
  );
}
