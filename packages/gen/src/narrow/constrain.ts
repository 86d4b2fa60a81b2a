// Turns a comparison of linear sums that has to hold into bounds and difference constraints.
import { type Int, int } from "@pun-lang/interpreter";
import { type Bounds, type IntegerVariable, isBounded } from "./bounds.js";
import type { Extent, Linear, Summand } from "./linear.js";

const negate = (value: Int): Int => (isBounded(value) ? int.subtract(0, value) : -value);
const magnitude = (value: Int): Int => (value < 0 ? negate(value) : value);

/** Gives the integers whose multiple by the factor lies in the range. */
function unscale(least: Int, most: Int, factor: Int): Extent {
  if (factor < 0) return unscale(negate(most), negate(least), negate(factor));
  return {
    least: isBounded(least) ? negate(int.divide(negate(least), factor)) : least,
    most: isBounded(most) ? int.divide(most, factor) : most,
  };
}

const variableOf = ({ cell: { state } }: Summand): IntegerVariable | undefined =>
  state.kind === "integer" ? state.variable : undefined;

/**
 * Requires the sum to be at most zero, or else exactly zero. Gives whether that can be, if the constraints
 * now say all that the comparison does. Otherwise it gives the summand to fix before trying again.
 */
export function constrain(sum: Linear, exactly: boolean, bounds: Bounds): boolean | Summand {
  const { summands, constant } = sum;
  const variables = summands.map(variableOf);
  const x = variables[0];
  const y = variables[1];
  if (summands.length === 2 && x && y && summands[0].factor === negate(summands[1].factor)) {
    if (exactly && constant === 0 && x.domain === y.domain) return bounds.unify(y, x);
    const lower = summands[0].factor > 0 ? x : y;
    const upper = lower === x ? y : x;
    const { least, most } = unscale(negate(constant), negate(constant), magnitude(summands[0].factor));
    return bounds.order(lower, negate(most), upper) && (!exactly || bounds.order(upper, least, lower));
  }
  for (let index = 0; index < summands.length; index++) {
    const summand = summands[index];
    const variable = variables[index];
    if (variable === undefined) continue;
    const { least, most } = sum.range(summand);
    bounds.steps += summands.length >> 2;
    const allowed = unscale(exactly ? negate(most) : Number.NEGATIVE_INFINITY, negate(least), summand.factor);
    if (!bounds.restrict(variable, allowed.least, allowed.most)) return false;
  }
  if (summands.length === 1 && x) return true;
  // The variable with the smallest factor is left for last, as it is the likeliest to make up the rest.
  return summands.reduce((best, next) => (magnitude(next.factor) > magnitude(best.factor) ? next : best));
}
