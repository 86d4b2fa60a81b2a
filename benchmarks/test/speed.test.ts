import { Checker } from "@pun-lang/runner";
import { expect, test } from "vitest";
import { programOf } from "../src/program.js";
import { compileKernel } from "../src/speed/compiled.js";
import { kernels } from "../src/speed/kernels.js";
import { meanNodes, nodesFromConstructors, sizeFor } from "../src/speed/sizes.js";
import { distinctTrees } from "../src/speed/trees.js";
import { readWorkload } from "../src/workloads.js";

test.each([
  ["fib", 15],
  ["sorting", 500],
  ["insertion", 500],
] as const)("%s %i is the same in pun and in JavaScript", (kernel, n) => {
  expect(compileKernel(kernel, n)()).toBe(kernels[kernel](n));
});

test("pun's size of a tree converts to its nodes", () => {
  const value = "Bin [Bin [Tip, 1, 0, Tip], 2, 0, Tip]";
  const program = programOf("bst", `${readWorkload("bst").source}\nproperty differs x . x != ${value} .`);
  const { stats } = new Checker(program).check("differs", { seed: 1, stats: true, remembered: [[value]] });
  expect(nodesFromConstructors(stats?.meanSize ?? Number.NaN)).toBe(2);
});

test("trees that differ only in their values count as one", () => {
  const single = "case t of ; Bin [Tip, k, _, Tip] -> k == 1 || k == 2 ; _ -> false";
  const program = programOf("bst", `${readWorkload("bst").source}\nproperty few t . (${single}) ==> true .`);
  expect(distinctTrees(program, "few", 50)).toBe(2);
});

test("the hand-written generator is tuned to a given mean size", () => {
  expect(Math.abs(meanNodes(sizeFor(20, 300), 300) - 20)).toBeLessThan(2);
});
