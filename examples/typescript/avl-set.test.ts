import fc from "fast-check";
import { expect, test } from "vitest";
import { AvlSet, Node } from "./avl-set.js";
import { addKey, arbitraries, keys, properties, type Tree, valid } from "./dist/avl.js";

const toNode = (tree: Tree): Node | undefined =>
  tree.tag === "Tip" ? undefined : new Node(toNode(tree.fields[0]), tree.fields[1], toNode(tree.fields[2]));

const toTree = (node: Node | undefined): Tree =>
  node ? { tag: "Bin", fields: [toTree(node.left), node.key, toTree(node.right)] } : { tag: "Tip" };

const addAgreesWithModel = fc.property(arbitraries.insertion, ([before, key]) => {
  const set = new AvlSet(toNode(before));
  set.add(key);
  const after = toTree(set.root);
  expect(keys(after)).toEqual(addKey(key, keys(before)));
  expect(valid(after)).toBe(true);
});

// Your own test would be `fc.assert(addAgreesWithModel)`, which fails here and prints the counterexample.
test.each([1, 2, 3])("the rotation bug is found and shrunk, with seed %i", (seed) => {
  const { counterexample } = fc.check(addAgreesWithModel, { seed, numRuns: 1000 });
  const [tree] = counterexample?.[0] ?? expect.fail("The bug was not found");
  // No smaller tree has a subtree for a rotation to lose.
  expect(keys(tree)).toHaveLength(5);
  expect(valid(tree)).toBe(true);
});

for (const { name, check } of properties) test(name, () => check({ seed: 1, tests: 1000 }));
