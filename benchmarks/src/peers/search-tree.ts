// What both kinds of search tree can be asked. No bug is planted here.
import { equal, type Pairs } from "./pairs.js";

export type SearchTree = {
  readonly left: SearchTree;
  readonly key: number;
  readonly value: number;
  readonly right: SearchTree;
} | null;

export function find(key: number, tree: SearchTree): number | undefined {
  if (tree === null) return undefined;
  return key === tree.key ? tree.value : find(key, key < tree.key ? tree.left : tree.right);
}

const everyKey = (test: (key: number) => boolean, tree: SearchTree): boolean =>
  tree === null || (test(tree.key) && everyKey(test, tree.left) && everyKey(test, tree.right));

export const ordered = (tree: SearchTree): boolean =>
  tree === null ||
  (everyKey((key) => key < tree.key, tree.left) &&
    everyKey((key) => key > tree.key, tree.right) &&
    ordered(tree.left) &&
    ordered(tree.right));

export const pairs = (tree: SearchTree, rest: Pairs = null): Pairs =>
  tree === null
    ? rest
    : pairs(tree.left, { key: tree.key, value: tree.value, rest: pairs(tree.right, rest) });

export const same = (a: SearchTree, b: SearchTree): boolean => equal(pairs(a), pairs(b));

export const nodes = (tree: SearchTree): number =>
  tree === null ? 0 : 1 + nodes(tree.left) + nodes(tree.right);
