// Builds a term for a type by running the typing rules backwards. Its choices come from a stream, which is
// faster than `fc.gen`. Terms then do not shrink, but no benchmark times shrinking.
import fc from "fast-check";
import type { Inputs } from "../inputs.js";
import { arrow, call, fun, index, lit, sameType, type Term, type Type, truth } from "./program.js";

/** Draws a whole number under the limit. */
type Draw = (limit: number) => number;

const typeUpTo = (draw: Draw, depth: number): Type =>
  depth === 0 || draw(2) === 0 ? truth : arrow(typeUpTo(draw, depth - 1), typeUpTo(draw, depth - 1));

function termOf(draw: Draw, type: Type, scope: readonly Type[], size: number): Term {
  if (size > 1 && (type.kind === "truth" || draw(3) > 0)) {
    const from = typeUpTo(draw, 2);
    const share = draw(size >> 1);
    return call(termOf(draw, arrow(from, type), scope, size - 2 - share), termOf(draw, from, scope, share));
  }
  const fitting = size > 1 ? [] : [...scope.keys()].filter((n) => sameType(scope[n], type));
  const choice = draw(fitting.length + 1);
  if (choice < fitting.length) return index(fitting[choice]);
  if (type.kind === "truth") return lit(draw(2) === 1);
  return fun(type.from, termOf(draw, type.to, [type.from, ...scope], size - 1));
}

export function handWritten(size: number): Inputs<Term> {
  const subject = fc.noBias(fc.infiniteStream(fc.nat())).map((choices) => {
    const draw: Draw = (limit) => (limit === 1 ? 0 : choices.next().value % limit);
    return termOf(draw, typeUpTo(draw, 2), [], draw(size + 1));
  });
  return { subject, alwaysValid: true };
}
