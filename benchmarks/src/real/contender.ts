// What the benchmark needs of a tool that hunts for a bug.

/** How long a search goes on: as its tool does by default, for 10,000 tests, or until it is killed. */
export type Effort = "default" | "thorough" | "endless";

/** Seconds of CPU, user and system. */
export interface Cost {
  /** Of the whole process, with all that it started. */
  readonly process: number;
  /** The part of that which one more property would have cost too. */
  readonly property: number;
}

/** A search that ended by itself. */
export interface Finished {
  readonly cost: Cost;
  /** Inputs that met the precondition. */
  readonly tests: number;
  /** As text that `holds` reads, the shrunk one first. None if it passed. */
  readonly counterexamples: readonly string[];
  /** Why it has neither passed nor given an input, as when it refuses a type. */
  readonly problem?: string;
}

export interface Killed {
  readonly killedAfter: number;
}

export interface Search {
  readonly seed: number;
  readonly effort: Effort;
  /** Of CPU, for the whole process. */
  readonly seconds: number;
}

export interface Contender {
  /** What its user writes, of the files in a bug's folder. */
  readonly files: readonly string[];
  /** Each tries first what the one before it tried. */
  readonly efforts: readonly Effort[];
  /** It rejects if it cannot start, since the contender has then not missed the bug. */
  hunt(cwd: string, search: Search): Promise<Finished | Killed>;
  holds(cwd: string, counterexample: string): Promise<boolean>;
}

/** The seconds of CPU for a process that runs one input. */
export const REPLAY_SECONDS = 8;

/** For pun's `time`, in seconds. */
export const FOR_EVER = 86_400;

/** fast-check's `numRuns`, and Hegel's `testCases`. */
export const RUNS: Readonly<Record<Effort, number>> = { default: 100, thorough: 10_000, endless: 1e12 };
