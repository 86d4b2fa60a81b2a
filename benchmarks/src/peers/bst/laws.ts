import type { Given } from "../inputs.js";
import { equal, putAll } from "../pairs.js";
import { find, pairs, same } from "../search-tree.js";
import type * as Program from "./program.js";

type Tree = Program.Tree;

/** Those of `union`. The others are shared with rbt. */
export function laws({ insert, remove, union, valid }: typeof Program, assuming: Given<Tree>) {
  const given = assuming(valid);
  return {
    "union-valid": (a: Tree, b: Tree): boolean => {
      given(a, b);
      return valid(union(a, b));
    },
    "union-post": (a: Tree, b: Tree, k: number): boolean => {
      given(a, b);
      return find(k, union(a, b)) === (find(k, a) ?? find(k, b));
    },
    "union-model": (a: Tree, b: Tree): boolean => {
      given(a, b);
      return equal(pairs(union(a, b)), putAll(pairs(a), pairs(b)));
    },
    "insert-union": (a: Tree, b: Tree, k: number, v: number): boolean => {
      given(a, b);
      return same(insert(k, v, union(a, b)), union(insert(k, v, a), b));
    },
    "delete-union": (a: Tree, b: Tree, k: number): boolean => {
      given(a, b);
      return same(remove(k, union(a, b)), union(remove(k, a), remove(k, b)));
    },
    "union-delete-insert": (a: Tree, b: Tree, k: number, v: number): boolean => {
      given(a, b);
      return same(union(remove(k, a), insert(k, v, b)), insert(k, v, union(a, b)));
    },
    "union-idempotent": (t: Tree): boolean => {
      given(t);
      return same(union(t, t), t);
    },
    "union-associative": (a: Tree, b: Tree, c: Tree): boolean => {
      given(a, b, c);
      return same(union(union(a, b), c), union(a, union(b, c)));
    },
  };
}
