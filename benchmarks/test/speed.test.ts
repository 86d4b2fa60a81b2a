import { Checker } from "@pun-lang/runner";
import { expect, test } from "vitest";
import { PEERS } from "../src/peers/peers.js";
import { programOf } from "../src/program.js";
import { compileKernel } from "../src/speed/compiled.js";
import { kernels } from "../src/speed/kernels.js";
import { meanNodes, NODES_FROM_CONSTRUCTORS, sizeFor } from "../src/speed/sizes.js";
import { readWorkload } from "../src/workloads.js";

test.each([
  ["fib", 15],
  ["sorting", 500],
  ["insertion", 500],
] as const)("%s %i is the same in pun and in JavaScript", (kernel, n) => {
  expect(compileKernel(kernel, n)()).toBe(kernels[kernel](n));
});

test.each([
  ["bst", "Bin [Bin [Tip, 1, 0, Tip], 2, 0, Tip]", 2],
  ["rbt", "Bin [Black, Bin [Red, Tip, 1, 0, Tip], 2, 0, Tip]", 2],
  ["stlc", "Call [Fun [Truth, Index [0]], Lit [true]]", 5],
] as const)("pun's size of a %s value converts to its nodes", (name, value, nodes) => {
  const program = programOf(name, `${readWorkload(name).source}\nproperty differs x . x != ${value} .`);
  const { stats } = new Checker(program).check("differs", { seed: 1, stats: true, remembered: [[value]] });
  expect(NODES_FROM_CONSTRUCTORS[name](stats?.meanSize ?? Number.NaN)).toBe(nodes);
});

test.each([...PEERS])("the hand-written generator of %s is tuned to a given mean size", (_, peer) => {
  expect(Math.abs(meanNodes(peer, sizeFor(peer, 20, 300), 300) - 20)).toBeLessThan(2);
});
