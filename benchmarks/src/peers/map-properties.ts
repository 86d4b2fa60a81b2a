// The properties that bst and rbt share.
import fc from "fast-check";
import { type MapInputs, type Properties, precondition } from "./inputs.js";
import { drop, equal, put } from "./pairs.js";
import { find, pairs, type SearchTree, same } from "./search-tree.js";

export interface FiniteMap<Tree> {
  readonly insert: (key: number, value: number, tree: Tree) => Tree;
  readonly remove: (key: number, tree: Tree) => Tree;
  readonly valid: (tree: Tree) => boolean;
}

export function mapProperties<Tree extends SearchTree>(
  { insert, remove, valid }: FiniteMap<Tree>,
  inputs: MapInputs<Tree>,
): Properties {
  const { subject: tree, key, value } = inputs;
  const given = precondition(inputs, valid);
  return {
    "insert-valid": fc.property(tree, key, value, (t, k, v) => {
      given(t);
      return valid(insert(k, v, t));
    }),
    "delete-valid": fc.property(tree, key, (t, k) => {
      given(t);
      return valid(remove(k, t));
    }),
    "insert-post": fc.property(tree, key, key, value, (t, k, j, v) => {
      given(t);
      return find(j, insert(k, v, t)) === (k === j ? v : find(j, t));
    }),
    "delete-post": fc.property(tree, key, key, (t, k, j) => {
      given(t);
      return find(j, remove(k, t)) === (k === j ? undefined : find(j, t));
    }),
    "insert-model": fc.property(tree, key, value, (t, k, v) => {
      given(t);
      return equal(pairs(insert(k, v, t)), put(k, v, pairs(t)));
    }),
    "delete-model": fc.property(tree, key, (t, k) => {
      given(t);
      return equal(pairs(remove(k, t)), drop(k, pairs(t)));
    }),
    "insert-insert": fc.property(tree, key, key, value, value, (t, k, j, v, w) => {
      given(t);
      return same(insert(k, v, insert(j, w, t)), k === j ? insert(k, v, t) : insert(j, w, insert(k, v, t)));
    }),
    "insert-delete": fc.property(tree, key, key, value, (t, k, j, v) => {
      given(t);
      return same(insert(k, v, remove(j, t)), k === j ? insert(k, v, t) : remove(j, insert(k, v, t)));
    }),
    "delete-insert": fc.property(tree, key, key, value, (t, k, j, v) => {
      given(t);
      return same(remove(k, insert(j, v, t)), k === j ? remove(k, t) : insert(j, v, remove(k, t)));
    }),
    "delete-delete": fc.property(tree, key, key, (t, k, j) => {
      given(t);
      return same(remove(k, remove(j, t)), remove(j, remove(k, t)));
    }),
  };
}
