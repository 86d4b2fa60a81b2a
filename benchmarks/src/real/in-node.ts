// The contenders for a law in `spec.pun`: the command, and fast-check in a script.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "../figures.js";
import { type Contender, type Cost, FOR_EVER, REPLAY_SECONDS, RUNS } from "./contender.js";
import type { FastCheckResult } from "./fast-check-process.js";
import { type Metered, meteredNode } from "./metered.js";

const PUN = fileURLToPath(new URL("../../../apps/cli/dist/pun.cjs", import.meta.url));
const FAST_CHECK = fileURLToPath(new URL("../../dist/real/fast-check-process.js", import.meta.url));

function reportOf<Report>({ status, stdout, stderr }: Metered, cwd: string, good: readonly number[]): Report {
  if (status === null || !good.includes(status) || stdout === "")
    throw new Error(`A run in ${cwd} ended with ${status}:\n${stderr || stdout}`);
  return JSON.parse(stdout);
}

const startUps = new Map<string, number>();

/** `idle` is a command that loads all that the run did, and checks a property that does nothing. */
async function costOf({ cpu }: Metered, cwd: string, idle: readonly string[]): Promise<Cost> {
  const key = [cwd, ...idle].join("\n");
  const once = async (): Promise<number> => {
    const run = await meteredNode(idle, { cwd, seconds: REPLAY_SECONDS });
    reportOf(run, cwd, [0]);
    return run.cpu;
  };
  const startUp = startUps.get(key) ?? median([await once(), await once(), await once()]);
  startUps.set(key, startUp);
  return { process: cpu, property: Math.max(0, cpu - startUp) };
}

interface PunReport {
  readonly properties: readonly { readonly tests: number; readonly term?: string }[];
}

const check = (file: string, flags: string): string[] => [
  PUN,
  ...`check ${file} --no-store --reporter json --jobs 1 ${flags}`.split(" "),
];

const pun: Contender = {
  files: ["spec.pun", "adapter.mjs"],
  efforts: ["default", "endless"],
  async hunt(cwd, { seed, effort, seconds }) {
    const flags = `--seed ${seed}${effort === "endless" ? ` --time ${FOR_EVER}` : ""}`;
    const run = await meteredNode(check("spec.pun", flags), { cwd, seconds });
    if (run.status === null) return { killedAfter: run.cpu };
    const [{ tests, term }] = reportOf<PunReport>(run, cwd, [0, 1]).properties;
    const spec = readFileSync(join(cwd, "spec.pun"), "utf8");
    writeFileSync(join(cwd, "idle.pun"), `${spec}\nproperty idle flag . flag || true .\n`);
    const cost = await costOf(run, cwd, check("idle.pun", "--only idle"));
    return { cost, tests, counterexamples: term === undefined ? [] : [term] };
  },
  async holds(cwd, term) {
    const { stdout } = await meteredNode([PUN, "eval", "spec.pun", "-e", term], {
      cwd,
      seconds: REPLAY_SECONDS,
    });
    return stdout.trim() === "true";
  },
};

const fastCheck = (file: string): Contender => ({
  files: [file, "holds.mjs"],
  efforts: ["default", "thorough", "endless"],
  async hunt(cwd, { seed, effort, seconds }) {
    const parameters = JSON.stringify({ seed, numRuns: RUNS[effort] });
    const run = await meteredNode([FAST_CHECK, file, parameters], { cwd, seconds });
    if (run.status === null) return { killedAfter: run.cpu };
    const { numRuns, counterexample } = reportOf<FastCheckResult>(run, cwd, [0]);
    return {
      cost: await costOf(run, cwd, [FAST_CHECK, file]),
      tests: numRuns,
      counterexamples: counterexample ? [JSON.stringify(counterexample)] : [],
    };
  },
  async holds(cwd, counterexample) {
    const parameters = JSON.stringify({
      examples: [JSON.parse(counterexample)],
      numRuns: 1,
      endOnFailure: true,
    });
    const run = await meteredNode([FAST_CHECK, file, parameters], { cwd, seconds: REPLAY_SECONDS });
    return run.status !== null && !reportOf<FastCheckResult>(run, cwd, [0]).failed;
  },
});

export const IN_NODE = { pun, "fc-default": fastCheck("default.mjs"), "fc-tuned": fastCheck("tuned.mjs") };
