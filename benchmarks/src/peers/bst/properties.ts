import { type MapInputs, type Properties, precondition, withArbitraries } from "../inputs.js";
import { mapProperties } from "../map-properties.js";
import { laws } from "./laws.js";
import type * as Program from "./program.js";

export function properties(program: typeof Program, inputs: MapInputs<Program.Tree>): Properties {
  const { subject: tree, key, value } = inputs;
  return {
    ...mapProperties(program, inputs),
    ...withArbitraries(laws(program, precondition(inputs)), {
      "union-valid": [tree, tree],
      "union-post": [tree, tree, key],
      "union-model": [tree, tree],
      "insert-union": [tree, tree, key, value],
      "delete-union": [tree, tree, key],
      "union-delete-insert": [tree, tree, key, value],
      "union-idempotent": [tree],
      "union-associative": [tree, tree, tree],
    }),
  };
}
