// `rec` terms that recurse and end. The rule writes each recursive call itself, on a smaller argument.
import type { Term } from "@pun-lang/syntax";
import type { Context } from "./context.js";
import type { TypedShape } from "./shapes.js";
import { apply, binary, caseOf, ifElse, integer, lambda, letIn, rec, variable } from "./syntax.js";

/** Counting down from 2^64 would end, but not soon. A larger argument starts from here. */
const LONGEST_COUNT = 8;

export function canRecurseOn(shape: TypedShape): boolean {
  return shape.kind === "integer" || shape.usable.some(({ fields }) => fields.includes(shape));
}

/** A result that can hold itself twice would double at each call, so only flat data and its lists qualify. */
export function canAccumulate(shape: TypedShape): boolean {
  return !(shape.isList ? shape.args[0] : shape).grows && !shape.holdsFunction;
}

/** Binds the result of a recursive call on each argument, so that the rest of the term can use them. */
function afterCalls(
  context: Context,
  self: string,
  args: readonly Term[],
  to: TypedShape,
  size: number,
): Term {
  if (args.length === 0) return context.term(to, size);
  const [result, inner] = context.bind(to);
  return letIn(result, apply(variable(self), args[0]), afterCalls(inner, self, args.slice(1), to, size));
}

export function recursiveFunction(context: Context, from: TypedShape, to: TypedShape, size: number): Term {
  const [self, outer] = context.bindRec();
  const [parameter, inner] = outer.bind(from);
  const argument = (): Term => variable(parameter);
  if (from.kind === "integer") {
    const base = inner.term(to, size >> 2);
    const capped = apply(variable(self), integer(LONGEST_COUNT));
    const step = afterCalls(inner, self, [binary(argument(), "-", integer(1))], to, size >> 1);
    const positive = ifElse(binary(argument(), "<=", integer(LONGEST_COUNT)), step, capped);
    return rec(self, lambda(parameter, ifElse(binary(argument(), "<=", integer(0)), base, positive)));
  }
  const arms = from.variants.map((variant) => {
    const [pattern, fields, arm] = inner.bindFields(variant);
    const subtrees = fields.filter(({ shape }) => shape === from).map(({ name }) => variable(name));
    return [pattern, afterCalls(arm, self, subtrees, to, Math.floor(size / from.variants.length))] as const;
  });
  return rec(self, lambda(parameter, caseOf(argument(), arms)));
}
