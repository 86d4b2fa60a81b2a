// Runs a whole process, and tells what it used.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { inTurns } from "./measure.js";

export const fileAt = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const PUN = fileAt("../../../apps/cli/dist/pun.cjs");
const USAGE = fileAt("usage.cjs");

export interface Usage {
  readonly output: string;
  /** User and system time of all its threads. */
  readonly seconds: number;
  readonly megabytes: number;
}

export interface RunOptions {
  readonly allCores?: boolean;
  /** Whether a property may fail. Otherwise that is an error, since a run that ends early would seem quick. */
  readonly mayFail?: boolean;
}

/** `taskset` also keeps the collector and the compiler on the one core. */
export function node(args: readonly string[], { allCores, mayFail }: RunOptions = {}): Usage {
  const [command, ...rest] = [
    ...(allCores ? [] : ["taskset", "-c", "0"]),
    process.execPath,
    "--require",
    USAGE,
    ...args,
  ];
  const { status, signal, stdout, stderr, output, error } = spawnSync(command, rest, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  if (status !== 0 && !(mayFail && status === 1 && stderr === ""))
    throw new Error(`node ${args.join(" ")} ended with ${status ?? signal}\n${stderr}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(output[3] ?? "");
  return {
    output: stdout,
    seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
  };
}

export const pun = (seed: number, ...args: string[]): string[] => [PUN, ...args, "--seed", `${seed}`];

export const check = (file: string, seed: number, ...flags: string[]): string[] =>
  pun(seed, "check", file, "--no-store", ...flags);

/** The median CPU seconds of each command on one core. */
export function cpuSeconds(
  rounds: number,
  commands: readonly ((seed: number) => string[])[],
  options?: RunOptions,
): number[] {
  return inTurns(
    rounds,
    commands.map((command) => (seed) => node(command(seed), options).seconds),
  );
}
