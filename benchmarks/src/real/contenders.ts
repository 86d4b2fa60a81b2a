// How each contender hunts for a real bug, as a whole process, and how its counterexample is replayed.
import { fileURLToPath } from "node:url";
import type { FastCheckResult } from "./fast-check-process.js";
import { type Metered, meteredNode } from "./metered.js";

const PUN = fileURLToPath(new URL("../../../apps/cli/dist/pun.cjs", import.meta.url));
const FAST_CHECK = fileURLToPath(new URL("../../dist/real/fast-check-process.js", import.meta.url));

/** Seconds past the cap in which a process may start, shrink and report, before it is killed. */
const GRACE = 30;

export interface Limits {
  readonly tests: number;
  /** In seconds. */
  readonly cap: number;
}

export interface Hunt {
  readonly cpu: number;
  /** Inputs that met the precondition. */
  readonly tests: number;
  /** As text that `holds` reads. */
  readonly counterexample?: string;
}

export interface Contender {
  /** What its user writes, of the files in a bug's folder. */
  readonly files: readonly string[];
  hunt(cwd: string, seed: number, limits: Limits): Hunt;
  holds(cwd: string, counterexample: string): boolean;
}

/** A contender that could not run has not missed the bug, so that stops the benchmark. */
function reportOf<Report>(
  { status, stdout, stderr }: Metered,
  cwd: string,
  good: readonly number[],
): Report | undefined {
  if (status === null) return undefined;
  if (!good.includes(status) || stdout === "")
    throw new Error(`A run in ${cwd} ended with ${status}:\n${stderr || stdout}`);
  return JSON.parse(stdout);
}

interface PunReport {
  readonly properties: readonly { readonly tests: number; readonly term?: string }[];
}

export const pun: Contender = {
  files: ["spec.pun", "adapter.mjs"],
  hunt(cwd, seed, { tests, cap }) {
    const flags = `--no-store --reporter json --jobs 1 --seed ${seed} --tests ${tests} --time ${cap}`;
    const run = meteredNode([PUN, "check", "spec.pun", ...flags.split(" ")], cwd, cap + GRACE);
    const result = reportOf<PunReport>(run, cwd, [0, 1])?.properties[0];
    return { cpu: run.cpu, tests: result?.tests ?? 0, counterexample: result?.term };
  },
  holds: (cwd, term) =>
    meteredNode([PUN, "eval", "spec.pun", "-e", term], cwd, GRACE).stdout.trim() === "true",
};

function fastCheck(file: string): Contender {
  function check(cwd: string, parameters: object, seconds: number): [FastCheckResult | undefined, number] {
    const run = meteredNode([FAST_CHECK, file, JSON.stringify(parameters)], cwd, seconds);
    return [reportOf(run, cwd, [0]), run.cpu];
  }
  return {
    files: [file, "holds.mjs"],
    hunt(cwd, seed, { tests, cap }) {
      const [result, cpu] = check(
        cwd,
        { seed, numRuns: tests, interruptAfterTimeLimit: 1000 * cap },
        cap + GRACE,
      );
      const counterexample = result?.counterexample ? JSON.stringify(result.counterexample) : undefined;
      return { cpu, tests: result?.numRuns ?? 0, counterexample };
    },
    holds(cwd, counterexample) {
      const [result] = check(
        cwd,
        { examples: [JSON.parse(counterexample)], numRuns: 1, endOnFailure: true },
        GRACE,
      );
      return result?.failed === false;
    },
  };
}

export const CONTENDERS: ReadonlyMap<string, Contender> = new Map([
  ["pun", pun],
  ["fc-default", fastCheck("default.mjs")],
  ["fc-tuned", fastCheck("tuned.mjs")],
]);
