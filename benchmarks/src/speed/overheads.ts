// Measures of the `pun` process other than the time that its tests take.
import { basename } from "node:path";
import { figure } from "../figures.js";
import { type Measurement, race, type Settings, scaled } from "./measure.js";
import { check, cpuSeconds, fileAt, node } from "./process.js";
import { BST } from "./verdicts.js";

const SMALL = fileAt("../../programs/small.pun");

/** Start-up is short and noisy, so it gets more rounds than other rows do. */
const MORE_ROUNDS = 5;

const insertModel = (tests: number, seed: number, jobs: number): string[] =>
  check(BST, seed, "--only", "insert-model", "--tests", `${tests}`, "--jobs", `${jobs}`);

export function startUp({ rounds }: Settings): Measurement {
  const [pun, peer] = cpuSeconds(MORE_ROUNDS * rounds, [
    (seed) => check(SMALL, seed, "--tests", "1"),
    (seed) => [fileAt("one-test.js"), `${seed}`],
  ]);
  return {
    measure: "One test of a small property",
    pun: figure(pun, " s"),
    peer: `fast-check: ${figure(peer, " s")}`,
    ratio: figure(pun / peer, "× the time"),
  };
}

export function wholeFile({ rounds, file, other }: Settings): Measurement | undefined {
  if (file === undefined) return undefined;
  const own = (seed: number): string[] => check(file, seed, "--jobs", "1");
  const others = other === undefined ? [] : [(seed: number) => own(seed).with(0, other)];
  const [seconds, peer] = cpuSeconds(rounds, [own, ...others], { mayFail: true });
  return {
    measure: `\`${basename(file)}\` at the defaults`,
    pun: figure(seconds, " s"),
    peer: other ? `the other build: ${figure(peer, " s")}` : "–",
    ratio: other ? figure(seconds / peer, "× the time") : "–",
  };
}

export function memory(settings: Settings): Measurement {
  const [few, many] = [scaled(1_000_000, settings), scaled(10_000_000, settings)];
  const [early, late] = [few, many].map((tests) => node(insertModel(tests, 1, 1)).megabytes);
  return {
    measure: `Peak memory at ${figure(many)} tests`,
    pun: figure(late, " MB"),
    peer: `${figure(few)} tests: ${figure(early, " MB")}`,
    ratio: figure(late / early, "× the memory"),
  };
}

export function cores(settings: Settings): Measurement {
  const tests = scaled(500_000, settings);
  const [one, two] = race(
    settings.rounds,
    [1, 2].map((jobs) => (seed) => node(insertModel(tests, seed, jobs), { allCores: true })),
  );
  return {
    measure: `Two cores, ${figure(tests)} tests, by the clock`,
    pun: figure(two / 1000, " s"),
    peer: `one core: ${figure(one / 1000, " s")}`,
    ratio: figure(one / two, "× the speed"),
  };
}
