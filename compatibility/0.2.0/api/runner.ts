import assert from "node:assert/strict";
import {
  type Batch,
  batchCount,
  type CallMade,
  Checker,
  type CheckOptions,
  type Corpus,
  conclude,
  type Failure,
  mergeBatches,
  type PropertyResult,
  parentsOf,
  type Steps,
  type Supervisor,
} from "@pun-lang/runner";
import { programOf } from "./shared.js";
import { TECHNIQUES } from "./techniques.js";

const program = programOf(`import "./a.ts" { capped : integer -> integer } .
at-most high n = n <= high .
small n = at-most 9 n .
sign n = case n * n >= 0 of ; true -> 1 ; false -> 0 .
property holds n . n + 0 == n .
property signed n . sign n == 1 .
property all-small xs . all small xs .
property agrees xs . length xs == 2 ==> map (min 3) xs == map id xs .
property same n . capped n == n .`);
const checker = new Checker(program);

function failureOf(result: PropertyResult): Failure {
  assert(result.status === "failed");
  return result;
}

for (const without of [TECHNIQUES.slice(0, 1), TECHNIQUES.slice(-3), undefined])
  assert.equal(checker.check("holds", { seed: 1, tests: 20, without }).status, "passed");

const signed = checker.check("signed", { seed: 1, tests: 200, stats: true });
const open: [number | undefined, true | undefined, readonly string[] | undefined] = [
  signed.unreached,
  signed.stillDiscovering,
  signed.stats?.uninstrumented,
];
assert.deepEqual([signed.status, open[0]], ["passed", 1]);

const steps: Steps | undefined = failureOf(checker.check("agrees", { seed: 1 })).falseParts[0].steps;
assert(steps && steps.of === "xs" && steps.rows.length === 2);
const { step, left, right } = steps.rows[steps.differs];
assert.deepEqual([step, left, right], ["4", "3", "4"]);

const { falseParts } = failureOf(checker.check("all-small", { seed: 1 }));
const within: CallMade | undefined = falseParts.at(-1)?.within;
assert.equal(within?.call, "at-most 9 10");

// Each batch is run by a checker of its own, as on another thread.
const options: CheckOptions = { seed: 1, tests: 31_000 };
const batches: Batch[] = [];
for (let index = 0; index < batchCount(options.tests); index++) {
  const parents: number[] = parentsOf(index);
  assert(parents.every((parent) => parent >= 0 && parent < index));
  const inherited: Corpus[] = parents.flatMap((parent) => batches[parent].corpus ?? []);
  batches.push(structuredClone(new Checker(program).batch("holds", options, index, inherited)));
}
const [spread, whole] = [
  conclude(batches.reduce((run, next) => mergeBatches(run, next))),
  checker.check("holds", options),
];
assert.deepEqual([spread.status, spread.tests], ["passed", 31_000]);
assert.deepEqual({ ...spread, ms: 0 }, { ...whole, ms: 0 });

assert.throws(() => checker.check("same", { seed: 1 }));
let found = 0;
const supervisor: Supervisor = {
  found: () => {
    found++;
  },
  javascript: {
    call: (_, [n]) => ({ result: Math.min(Number(n), 9), steps: 1 }),
    literals: () => ({ strings: [], numbers: [9] }),
    reset: () => {},
    printedDuring: (work) => {
      work();
      return "printed\n";
    },
    survey: () => ({ unreached: [], uninstrumented: [] }),
  },
};
const { counterexample, flaky, output, halt } = failureOf(
  new Checker(program, supervisor).check("same", { seed: 1 }),
);
assert.deepEqual([counterexample.n, flaky, output, halt?.stack], ["10", undefined, "printed\n", undefined]);
assert(found > 0);
