// Accepted tests a second on one core: pun with no generator against fast-check with a hand-written one.
import { Checker, type PropertyResult } from "@pun-lang/runner";
import fc from "fast-check";
import { figure, percent } from "../figures.js";
import { PEERS } from "../peers/peers.js";
import { programOf } from "../program.js";
import { readWorkload } from "../workloads.js";
import { type Measurement, race, type Settings, scaled } from "./measure.js";
import { meanNodes, NODES_FROM_CONSTRUCTORS, sizeFor } from "./sizes.js";

/** Long enough for the steady rate to show. pun's first 10,000 tests are chosen with more care. */
const LONG_RUN = 300_000;
const TUNING_SAMPLES = 3000;

export function throughput(
  workload: keyof typeof NODES_FROM_CONSTRUCTORS,
  property: string,
  settings: Settings,
  length = LONG_RUN,
): Measurement {
  const tests = scaled(length, settings);
  const peer = PEERS.get(workload);
  if (peer === undefined) throw new Error(`${workload} has no TypeScript version`);

  const checker = new Checker(programOf(workload, readWorkload(workload).source));
  const pun = (seed: number, stats = false): PropertyResult => {
    const result = checker.check(property, { seed, tests, stats });
    if (result.status !== "passed" || result.tests !== tests)
      throw new Error(`${property} ended as ${result.status} after ${result.tests} of ${tests} tests`);
    return result;
  };
  // Statistics take time, so they come from a run that is not timed.
  const { stats } = pun(1, true);
  if (stats === undefined) throw new Error(`${property} gave no statistics`);
  const nodes = NODES_FROM_CONSTRUCTORS[workload](stats.meanSize);

  const size = sizeFor(peer, nodes, Math.min(tests, TUNING_SAMPLES));
  const claim = peer.compile()("hand-written", size)[property];
  const fastCheck = (seed: number): void => fc.assert(claim, { seed, numRuns: tests });

  // One round to warm both up.
  race(1, [pun, fastCheck]);
  const [punRate, peerRate] = race(settings.rounds, [pun, fastCheck]).map((ms) => (1000 * tests) / ms);
  return {
    measure: `Tests a second, ${workload} \`${property}\`, ${figure(tests)} tests`,
    pun: `${figure(punRate)} (${figure(nodes)} nodes, ${percent(stats.distinct / tests)} distinct)`,
    peer: `fast-check: ${figure(peerRate)} (${figure(meanNodes(peer, size, tests))} nodes)`,
    ratio: figure(punRate / peerRate, "× the rate"),
  };
}
