// The properties that bst and rbt share, as plain functions.
import type { Given } from "./inputs.js";
import { drop, equal, put } from "./pairs.js";
import { find, pairs, type SearchTree, same } from "./search-tree.js";

export interface FiniteMap<Tree> {
  readonly insert: (key: number, value: number, tree: Tree) => Tree;
  readonly remove: (key: number, tree: Tree) => Tree;
  readonly valid: (tree: Tree) => boolean;
}

export function laws<Tree extends SearchTree>(
  { insert, remove, valid }: FiniteMap<Tree>,
  assuming: Given<Tree>,
) {
  const given = assuming(valid);
  return {
    "insert-valid": (t: Tree, k: number, v: number): boolean => {
      given(t);
      return valid(insert(k, v, t));
    },
    "delete-valid": (t: Tree, k: number): boolean => {
      given(t);
      return valid(remove(k, t));
    },
    "insert-post": (t: Tree, k: number, j: number, v: number): boolean => {
      given(t);
      return find(j, insert(k, v, t)) === (k === j ? v : find(j, t));
    },
    "delete-post": (t: Tree, k: number, j: number): boolean => {
      given(t);
      return find(j, remove(k, t)) === (k === j ? undefined : find(j, t));
    },
    "insert-model": (t: Tree, k: number, v: number): boolean => {
      given(t);
      return equal(pairs(insert(k, v, t)), put(k, v, pairs(t)));
    },
    "delete-model": (t: Tree, k: number): boolean => {
      given(t);
      return equal(pairs(remove(k, t)), drop(k, pairs(t)));
    },
    "insert-insert": (t: Tree, k: number, j: number, v: number, w: number): boolean => {
      given(t);
      return same(insert(k, v, insert(j, w, t)), k === j ? insert(k, v, t) : insert(j, w, insert(k, v, t)));
    },
    "insert-delete": (t: Tree, k: number, j: number, v: number): boolean => {
      given(t);
      return same(insert(k, v, remove(j, t)), k === j ? insert(k, v, t) : remove(j, insert(k, v, t)));
    },
    "delete-insert": (t: Tree, k: number, j: number, v: number): boolean => {
      given(t);
      return same(remove(k, insert(j, v, t)), k === j ? remove(k, t) : insert(j, v, remove(k, t)));
    },
    "delete-delete": (t: Tree, k: number, j: number): boolean => {
      given(t);
      return same(remove(k, remove(j, t)), remove(j, remove(k, t)));
    },
  };
}
