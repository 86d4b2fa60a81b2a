// Follows the type alone. Integers are small, or keys would hardly ever meet.
import fc from "fast-check";
import type { MapInputs } from "../inputs.js";
import { bin, type Tree } from "./program.js";

const integer = fc.integer({ min: -10, max: 10 });
const colour = fc.constantFrom("red", "black");
const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.oneof(
    fc.constant(null),
    fc.tuple(colour, tie("tree"), integer, integer, tie("tree")).map((parts) => bin(...parts)),
  ),
}));

export const naive: MapInputs<Tree> = { subject: tree, key: integer, value: integer, alwaysValid: false };
