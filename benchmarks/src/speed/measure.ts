import { median } from "../figures.js";

export interface Settings {
  /** How often each thing is timed. */
  readonly rounds: number;
  /** Multiplies every number of tests. */
  readonly scale: number;
  readonly file?: string;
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

/** The median milliseconds of each job. They take turns, so that a busy spell slows them alike. */
export function race(rounds: number, jobs: readonly ((seed: number) => unknown)[]): number[] {
  const times = Array.from({ length: rounds }, (_, round) =>
    jobs.map((job) => {
      const start = performance.now();
      job(round + 1);
      return performance.now() - start;
    }),
  );
  return jobs.map((_, at) => median(times.map((round) => round[at])));
}
