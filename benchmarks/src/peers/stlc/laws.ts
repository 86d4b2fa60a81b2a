import type { Given } from "../inputs.js";
import type * as Program from "./program.js";

export function laws({ typeOf, sameType, reduce, normalise }: typeof Program, assuming: Given<Program.Term>) {
  const given = assuming((term) => typeOf(term) !== undefined);
  return {
    "one-round-keeps-type": (term: Program.Term): boolean => {
      given(term);
      return sameType(typeOf(reduce(term)), typeOf(term));
    },
    "many-rounds-keep-type": (term: Program.Term): boolean => {
      given(term);
      return sameType(typeOf(normalise(40, term)), typeOf(term));
    },
  };
}
