// How long users wait: pun with no generator, against fast-check with a hand-written one of the same mean size.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { DEFAULT_TESTS, type PropertyResult } from "@pun-lang/runner";
import { figure, mean, percent } from "../figures.js";
import { USUAL_SIZE } from "../peers/peers.js";
import { programOf } from "../program.js";
import { type Measurement, type Settings, scaled } from "./measure.js";
import { check, cpuSeconds, fileAt, node, pun } from "./process.js";
import { meanNodes, nodesFromConstructors, sizeFor } from "./sizes.js";
import { distinctTrees } from "./trees.js";

export const BST = fileAt("../../workloads/bst/base.pun");
const FIXED_KEY = fileAt("../../programs/fixed-key.pun");
const TUNING_SAMPLES = 3000;

const fastCheck = (job: string, count: number, size: number) => (seed: number) => [
  fileAt("fast-check.js"),
  job,
  ...[count, size, seed].map(String),
];

function against(
  measure: string,
  job: string,
  count: number,
  { nodes, distinct }: { readonly nodes: number; readonly distinct: number },
  command: (seed: number) => string[],
  { rounds }: Settings,
): Measurement {
  const samples = Math.min(count, TUNING_SAMPLES);
  const size = sizeFor(nodes, samples);
  const [own, other] = cpuSeconds(rounds, [command, fastCheck(job, count, size)]);
  return {
    measure,
    pun: `${figure(own, " s")} (${figure(nodes)} nodes, ${percent(distinct / count)} distinct)`,
    peer: `fast-check: ${figure(other, " s")} (${figure(meanNodes(size, samples))} nodes)`,
    ratio: figure(other / own, "× the speed"),
  };
}

function tests(
  measure: string,
  job: string,
  file: string,
  property: string,
  count: number,
  settings: Settings,
  distinct?: number,
): Measurement {
  const command = (seed: number): string[] =>
    check(file, seed, "--only", property, "--tests", `${count}`, "--jobs", "1");
  // Statistics take time, so they come from a run that is not timed.
  const [result]: PropertyResult[] = JSON.parse(
    node([...command(1), "--stats", "--reporter", "json"]).output,
  ).properties;
  if (result.status !== "passed" || result.tests !== count || result.stats === undefined)
    throw new Error(`${property} ended as ${result.status} after ${result.tests} of ${count} tests`);
  const inputs = {
    nodes: nodesFromConstructors(result.stats.meanSize),
    distinct: distinct ?? result.stats.distinct,
  };
  return against(`${figure(count)} tests of ${measure}`, job, count, inputs, command, settings);
}

export const defaultRun = (settings: Settings): Measurement =>
  tests("bst's `insert-model`", "check", BST, "insert-model", scaled(DEFAULT_TESTS, settings), settings);

export function fixedKey(settings: Settings): Measurement {
  const [property, count] = ["insert-model-at-7", scaled(200_000, settings)];
  const own = readFileSync(FIXED_KEY, "utf8").replace(/^import .*/, "");
  const distinct = distinctTrees(programOf("bst", readFileSync(BST, "utf8") + own), property, count);
  return tests("it with the key fixed", "fixed-key", FIXED_KEY, property, count, settings, distinct);
}

export function sample(settings: Settings): Measurement {
  const count = scaled(5000, settings);
  const command = (seed: number): string[] =>
    pun(seed, "sample", BST, "--type", "Tree", "--where", "valid", "--count", `${count}`);
  const trees = node(command(1)).output.trim().split("\n");
  const inputs = {
    nodes: mean(trees.map((tree) => tree.split("Bin").length - 1)),
    distinct: new Set(trees).size,
  };
  return against(
    `${figure(count)} valid search trees from \`pun sample\``,
    "sample",
    count,
    inputs,
    command,
    settings,
  );
}

export function slowest(settings: Settings): Measurement | undefined {
  const { slow: files, rounds } = settings;
  if (files === undefined) return undefined;
  const count = scaled(100_000, settings);
  const [other, ...times] = cpuSeconds(
    rounds,
    [
      fastCheck("check", count, USUAL_SIZE),
      ...files.map((file) => (seed: number) => check(file, seed, "--jobs", "1")),
    ],
    { mayFail: true },
  );
  const most = Math.max(...times);
  return {
    measure: `The slowest verdict of ${files.length} slow programs`,
    pun: `${figure(most, " s")} (\`${basename(files[times.indexOf(most)])}\`)`,
    peer: `fast-check's ${figure(count)} tests: ${figure(other, " s")}`,
    ratio: figure(most / other, "× the time"),
  };
}
