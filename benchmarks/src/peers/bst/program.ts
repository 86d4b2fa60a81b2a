// A finite map as an unbalanced search tree.
import { ordered } from "../search-tree.js";

export type Tree = {
  readonly left: Tree;
  readonly key: number;
  readonly value: number;
  readonly right: Tree;
} | null;

export const bin = (left: Tree, key: number, value: number, right: Tree): Tree => ({
  left,
  key,
  value,
  right,
});

export function insert(k: number, v: number, tree: Tree): Tree {
  if (tree === null) return bin(null, k, v, null);
  const { left, key, value, right } = tree;
  if (k < key) return bin(insert(k, v, left), key, value, right);
  if (k > key) return bin(left, key, value, insert(k, v, right));
  return bin(left, k, v, right);
}

/** Every key of the first tree is below every key of the second. */
const glue = (a: Tree, b: Tree): Tree => (a === null ? b : bin(a.left, a.key, a.value, glue(a.right, b)));

export function remove(k: number, tree: Tree): Tree {
  if (tree === null) return null;
  const { left, key, value, right } = tree;
  if (k < key) return bin(remove(k, left), key, value, right);
  if (k > key) return bin(left, key, value, remove(k, right));
  return glue(left, right);
}

function under(k: number, tree: Tree): Tree {
  if (tree === null) return null;
  return tree.key < k ? bin(tree.left, tree.key, tree.value, under(k, tree.right)) : under(k, tree.left);
}

function over(k: number, tree: Tree): Tree {
  if (tree === null) return null;
  return k < tree.key ? bin(over(k, tree.left), tree.key, tree.value, tree.right) : over(k, tree.right);
}

/** Where both trees hold a key, the first one's value wins. */
export function union(a: Tree, b: Tree): Tree {
  if (a === null) return b;
  if (b === null) return a;
  return bin(union(a.left, under(a.key, b)), a.key, a.value, union(a.right, over(a.key, b)));
}

export const valid: (tree: Tree) => boolean = ordered;
