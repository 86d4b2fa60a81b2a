import assert from "node:assert/strict";
import fc from "fast-check";
import {
  add,
  arbitraries,
  delete_,
  first,
  huge_,
  type Int,
  items,
  type Maybe,
  properties,
  single_1,
  smallSet,
  type Tree,
} from "./model.mjs";

const set: Int[] = add(2, [1, 3n]);
assert.deepEqual([set, delete_(2, set), huge_()], [[1, 2, 3], [1, 3], 2n ** 64n]);
const tree: Tree<Int> = { tag: "Bin", fields: [{ tag: "Tip" }, 5, { tag: "Tip" }] };
const head: Maybe<Int> = first(items(tree));
assert.deepEqual(head, { tag: "Just", fields: [5] });
assert.deepEqual(single_1(1), { left: null, key: 1, value: [true, []], right: null });
// @ts-expect-error: the declarations are precise
assert.throws(() => add(true, []), TypeError);

const sets: fc.Arbitrary<Int[]> = arbitraries.smallSet;
fc.assert(
  fc.property(sets, (xs) => smallSet(xs)),
  { seed: 1, numRuns: 20 },
);
assert.deepEqual(
  fc.check(
    fc.property(sets, (_) => false),
    { seed: 1 },
  ).counterexample,
  [[0, 1]],
);
assert(fc.sample(arbitraries.Tree, { seed: 1, numRuns: 20 }).some((one) => items(one).length > 1));

assert.deepEqual(
  properties.map(({ name }) => name),
  ["add-gives-a-set", "add-grows"],
);
properties[0].check({ seed: 1, tests: 100 });
assert.throws(() => properties[1].check(), /xs = \[0\]/);
