import fc from "fast-check";
import { type Inputs, type Properties, precondition } from "../inputs.js";
import type * as Program from "./program.js";

export function properties(
  { typeOf, sameType, reduce, normalise }: typeof Program,
  inputs: Inputs<Program.Term>,
): Properties {
  const given = precondition(inputs, (term) => typeOf(term) !== undefined);
  return {
    "one-round-keeps-type": fc.property(inputs.subject, (term) => {
      given(term);
      return sameType(typeOf(reduce(term)), typeOf(term));
    }),
    "many-rounds-keep-type": fc.property(inputs.subject, (term) => {
      given(term);
      return sameType(typeOf(normalise(40, term)), typeOf(term));
    }),
  };
}
