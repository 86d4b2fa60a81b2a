import fc from "fast-check";
import { type MapInputs, type Properties, precondition } from "../inputs.js";
import { mapProperties } from "../map-properties.js";
import { equal, putAll } from "../pairs.js";
import { find, pairs, same } from "../search-tree.js";
import type * as Program from "./program.js";

export function properties(program: typeof Program, inputs: MapInputs<Program.Tree>): Properties {
  const { insert, remove, union, valid } = program;
  const { subject: tree, key, value } = inputs;
  const given = precondition(inputs, valid);
  return {
    ...mapProperties(program, inputs),
    "union-valid": fc.property(tree, tree, (a, b) => {
      given(a, b);
      return valid(union(a, b));
    }),
    "union-post": fc.property(tree, tree, key, (a, b, k) => {
      given(a, b);
      return find(k, union(a, b)) === (find(k, a) ?? find(k, b));
    }),
    "union-model": fc.property(tree, tree, (a, b) => {
      given(a, b);
      return equal(pairs(union(a, b)), putAll(pairs(a), pairs(b)));
    }),
    "insert-union": fc.property(tree, tree, key, value, (a, b, k, v) => {
      given(a, b);
      return same(insert(k, v, union(a, b)), union(insert(k, v, a), b));
    }),
    "delete-union": fc.property(tree, tree, key, (a, b, k) => {
      given(a, b);
      return same(remove(k, union(a, b)), union(remove(k, a), remove(k, b)));
    }),
    "union-delete-insert": fc.property(tree, tree, key, value, (a, b, k, v) => {
      given(a, b);
      return same(union(remove(k, a), insert(k, v, b)), insert(k, v, union(a, b)));
    }),
    "union-idempotent": fc.property(tree, (t) => {
      given(t);
      return same(union(t, t), t);
    }),
    "union-associative": fc.property(tree, tree, tree, (a, b, c) => {
      given(a, b, c);
      return same(union(union(a, b), c), union(a, union(b, c)));
    }),
  };
}
