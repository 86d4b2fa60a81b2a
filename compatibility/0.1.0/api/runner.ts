import assert from "node:assert/strict";
import {
  type Argument,
  type Batch,
  batchCount,
  type CallMade,
  Checker,
  type CheckOptions,
  conclude,
  DEFAULT_TESTS,
  type Discards,
  type Excerpt,
  type Failure,
  type FalsePart,
  mergeBatches,
  type PropertyResult,
  type Stats,
  type Supervisor,
  type Tree,
} from "@pun-lang/runner";
import { programOf } from "./shared.js";

const program = programOf(`data Tree = Tip | Bin [Tree, Tree] .
invert n = 1 / n .
property holds n . n > 0 ==> n + n > n .
property commutes m n . m - n == n - m .
property flat t . t != Bin [Bin [Tip, Tip], Tip] .
property divides n . invert n < 2 .
property never n . n < n ==> true .`);
const checker = new Checker(program);

function failureOf(name: string, options: CheckOptions = { seed: 1 }): Failure {
  const result: PropertyResult = checker.check(name, options);
  assert(result.status === "failed");
  return result;
}

assert.equal(DEFAULT_TESTS, 10_000);
const passed = checker.check("holds", { seed: 1, tests: 200, strategy: "auto", stats: true });
assert.deepEqual(
  [passed.name, passed.status, passed.tests, passed.skipped, passed.tooDeep, passed.exhaustive],
  ["holds", "passed", 200, 0, 0, false],
);
assert(passed.stats && passed.ms >= 0);
const stats: Stats = passed.stats;
const discards: Discards = stats.conjuncts[0];
assert.deepEqual([discards.text, discards.discarded, stats.unreached], ["n > 0", passed.discarded, []]);
assert(stats.meanSize >= 0 && stats.distinct > 1 && stats.samples[0].length === 1);
assert.equal(
  stats.sizes.reduce((sum, { tests }) => sum + tests, 0),
  200,
);
assert.equal(
  Object.values(stats.methods).reduce((sum, tests) => sum + tests),
  200,
);
assert.equal(checker.check("never", { seed: 1, tests: 10 }).status, "gave-up");

const failure = failureOf("commutes");
assert.deepEqual(
  [failure.reason, { ...failure.counterexample }, failure.shrinkCutShort],
  ["false", { m: "0", n: "1" }, false],
);
assert.equal(failure.term, "let m = 0 in let n = 1 in m - n == n - m");
const part: FalsePart = failure.falseParts[0];
assert.deepEqual(
  part.values.map(({ label, value }) => [label, value]),
  [
    ["left", "-1"],
    ["right", "1"],
  ],
);
const excerpt: Excerpt = part;
assert.deepEqual(
  [excerpt.file, excerpt.line, excerpt.column, excerpt.text],
  ["a.pun", 4, 25, "m - n == n - m"],
);
assert.equal(program.source.text.slice(excerpt.start, excerpt.end), excerpt.text);
assert.equal(failureOf("commutes", { seed: 1, remembered: [["5", "6"]] }).foundBy, "memory");
assert.equal(failureOf("commutes", { seed: 1, strategy: "terms" }).foundBy, "terms");
assert.equal(failureOf("commutes", { seed: 1, strategy: ["random"] }).foundBy, "random");

const argument: Argument = failureOf("flat").arguments[0];
assert(
  argument.tree &&
    argument.matters &&
    argument.name === "t" &&
    argument.value === "Bin [Bin [Tip, Tip], Tip]",
);
const tree: Tree = argument.tree;
assert.deepEqual([tree.label, tree.children.map(({ label }) => label)], ["Bin", ["Bin", "Tip"]]);

const { reason, halt } = failureOf("divides");
assert(reason === "error" && halt && halt.at.line === 2 && halt.message !== "");
const call: CallMade = halt.calls[0];
assert.deepEqual([call.call, call.line, call.omitted], ["invert 0", 6, 0]);

const options: CheckOptions = { seed: 1, tests: 12_000 };
const batches: Batch[] = Array.from({ length: batchCount(options.tests) }, (_, at) =>
  checker.batch("holds", options, at),
);
assert(batchCount() >= 1 && batches[0].end === "complete" && batches[0].failure === undefined);
const merged = conclude(batches.reduce((run, next) => mergeBatches(run, structuredClone(next))));
assert.deepEqual(
  [merged.status, merged.tests, merged.discarded],
  ["passed", 12_000, checker.check("holds", options).discarded],
);

let heard = 0;
const supervisor: Supervisor = {
  progress: (tests) => {
    heard = tests;
  },
  stop: () => (heard > 500 ? "search" : undefined),
  heapUsed: () => 0,
};
assert.equal(new Checker(program, supervisor).check("holds", { seed: 1, tests: Infinity }).endedBy, "stop");
