// The same, for fast-check.
import { type MapInputs, type Properties, precondition, withArbitraries } from "./inputs.js";
import { type FiniteMap, laws } from "./map-laws.js";
import type { SearchTree } from "./search-tree.js";

export function mapProperties<Tree extends SearchTree>(
  program: FiniteMap<Tree>,
  inputs: MapInputs<Tree>,
): Properties {
  const { subject: tree, key, value } = inputs;
  return withArbitraries(laws(program, precondition(inputs)), {
    "insert-valid": [tree, key, value],
    "delete-valid": [tree, key],
    "insert-post": [tree, key, key, value],
    "delete-post": [tree, key, key],
    "insert-model": [tree, key, value],
    "delete-model": [tree, key],
    "insert-insert": [tree, key, key, value, value],
    "insert-delete": [tree, key, key, value],
    "delete-insert": [tree, key, key, value],
    "delete-delete": [tree, key, key],
  });
}
