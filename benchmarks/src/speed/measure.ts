import { median } from "../figures.js";

export interface Settings {
  /** How often each thing is timed. */
  readonly rounds: number;
  /** Multiplies every number of tests. */
  readonly scale: number;
  readonly file?: string;
  /** The `pun.cjs` of another build, to time on the `file` too. */
  readonly other?: string;
  readonly slow?: readonly string[];
}

/** A row of the table. */
export interface Measurement {
  readonly measure: string;
  readonly pun: string;
  readonly peer: string;
  readonly ratio: string;
}

export const scaled = (tests: number, { scale }: Settings): number => Math.ceil(tests * scale);

/** The median of each job's figures. They take turns, so that a busy spell slows them alike. */
export function inTurns(rounds: number, jobs: readonly ((seed: number) => number)[]): number[] {
  const figures = Array.from({ length: rounds }, (_, round) => jobs.map((job) => job(round + 1)));
  return jobs.map((_, at) => median(figures.map((round) => round[at])));
}

/** The median milliseconds of each job, by the clock. */
export function race(rounds: number, jobs: readonly ((seed: number) => unknown)[]): number[] {
  const timed =
    (job: (seed: number) => unknown) =>
    (seed: number): number => {
      const start = performance.now();
      job(seed);
      return performance.now() - start;
    };
  return inTurns(rounds, jobs.map(timed));
}
