import assert from "node:assert/strict";
import { load, type Model, type PropertyTest } from "@pun-lang/embed";
import fc from "fast-check";

const library = { name: "sets.pun", text: "is-set xs = sort (nub xs) == xs ." };
const text = 'import "sets.pun" . property holds n . n + 0 == n . property small n . n < 10 .';
const model: Model = load({ name: "a.pun", text }, (path) =>
  path === library.name ? library : { problem: "No file" },
);
assert.throws(() => load("one = two ."), /two/);

const sets: fc.Arbitrary<number[]> = model.arbitrary<number[]>(
  "list integer",
  "\\xs -> is-set xs && length xs >= 3",
);
const isSet = model.oracle<(xs: number[]) => boolean>("is-set");
assert(fc.sample(sets, { seed: 1, numRuns: 20 }).every((xs) => isSet(xs) && xs.length >= 3));
assert.deepEqual(
  fc.check(
    fc.property(sets, (_) => false),
    { seed: 1, examples: [[[4, 50, 60, 70]]] },
  ).counterexample,
  [[0, 1, 2]],
);
assert.deepEqual(fc.sample(model.arbitrary("unit"), 1), [[]]);

assert.deepEqual(model.oracle("reverse", "list boolean -> list boolean")([true, false]), [false, true]);
assert.deepEqual(load("").oracle("(Nothing, Just [[1]], [node leaf 1 () leaf], 9007199254740992)")(), [
  { tag: "Nothing" },
  { tag: "Just", fields: [[1]] },
  { left: null, key: 1, value: [], right: null },
  2n ** 53n,
]);
assert.throws(() => isSet([1.5]), TypeError);

const [holds, small]: readonly PropertyTest[] = model.properties;
assert.deepEqual([holds.name, small.name], ["holds", "small"]);
holds.check();
assert.throws(() => small.check({ seed: 7, tests: 500 }), /n = 10/);
