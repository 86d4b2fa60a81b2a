// Follows the type alone. Indices are small, or hardly any would be in scope.
import fc from "fast-check";
import type { Inputs } from "../inputs.js";
import { arrow, call, fun, index, lit, type Term, type Type, truth } from "./program.js";

const { term } = fc.letrec<{ type: Type; term: Term }>((tie) => ({
  type: fc.oneof(
    fc.constant(truth),
    fc.tuple(tie("type"), tie("type")).map((parts) => arrow(...parts)),
  ),
  term: fc.oneof(
    fc.boolean().map(lit),
    fc.nat(3).map(index),
    fc.tuple(tie("type"), tie("term")).map((parts) => fun(...parts)),
    fc.tuple(tie("term"), tie("term")).map((parts) => call(...parts)),
  ),
}));

export const naive: Inputs<Term> = { subject: term, alwaysValid: false };
