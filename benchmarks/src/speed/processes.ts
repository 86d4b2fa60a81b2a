// Measures of the whole `pun` process.
import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { figure } from "../figures.js";
import { baseFile } from "../workloads.js";
import { type Measurement, race, type Settings, scaled } from "./measure.js";

const PUN = fileURLToPath(new URL("../../../apps/cli/dist/pun.cjs", import.meta.url));
const SMALL = fileURLToPath(new URL("../../programs/small.pun", import.meta.url));
const PEAK_MEMORY = new URL("peak-memory.js", import.meta.url).href;

/** Start-up is short and noisy, so it gets more rounds than other rows do. */
const MORE_ROUNDS = 5;

/** Gives what the process wrote to descriptor 3. */
function node(args: readonly string[], goodStatuses: readonly (number | null)[] = [0]): string {
  const { status, signal, stderr, output } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  if (!goodStatuses.includes(status))
    throw new Error(`node ${args.join(" ")} ended with ${status ?? signal}\n${stderr}`);
  return output[3] ?? "";
}

const check = (file: string, seed: number): string[] => [
  PUN,
  "check",
  file,
  "--no-store",
  "--seed",
  `${seed}`,
];

const insertModel = (tests: number, seed: number): string[] => [
  ...check(fileURLToPath(baseFile("bst")), seed),
  "--only",
  "insert-model",
  "--tests",
  `${tests}`,
];

export function startUp({ rounds }: Settings): Measurement {
  const [pun, bare] = race(MORE_ROUNDS * rounds, [
    (seed) => node(check(SMALL, seed)),
    () => node(["-e", "0"]),
  ]);
  return {
    measure: "`pun check` on one small property",
    pun: figure(pun, " ms"),
    peer: `\`node -e 0\`: ${figure(bare, " ms")}`,
    ratio: `${figure(pun / bare, "× the time")}, ${figure(pun - bare, " ms")} more`,
  };
}

export function wholeFile({ rounds, file }: Settings): Measurement | undefined {
  if (file === undefined) return undefined;
  // The file may have properties that fail.
  const [ms] = race(rounds, [(seed) => node(check(file, seed), [0, 1])]);
  return {
    measure: `\`${basename(file)}\` at the defaults`,
    pun: figure(ms / 1000, " s"),
    peer: "–",
    ratio: "–",
  };
}

export function memory(settings: Settings): Measurement {
  const [few, many] = [scaled(1_000_000, settings), scaled(10_000_000, settings)];
  const [early, late] = [few, many].map(
    (tests) => (Number(node(["--import", PEAK_MEMORY, ...insertModel(tests, 1)])) * 1024) / 1e6,
  );
  return {
    measure: `Peak memory at ${figure(many)} tests`,
    pun: figure(late, " MB"),
    peer: `${figure(few)} tests: ${figure(early, " MB")}`,
    ratio: figure(late / early, "× the memory"),
  };
}

export function cores(settings: Settings): Measurement {
  const tests = scaled(1_000_000, settings);
  const [one, two] = race(
    settings.rounds,
    ["1", "2"].map((jobs) => (seed) => node([...insertModel(tests, seed), "--jobs", jobs])),
  );
  return {
    measure: `Two cores, ${figure(tests)} tests`,
    pun: figure(two / 1000, " s"),
    peer: `one core: ${figure(one / 1000, " s")}`,
    ratio: figure(one / two, "× the rate"),
  };
}
