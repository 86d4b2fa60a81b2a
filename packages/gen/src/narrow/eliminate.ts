import { int } from "@pun-lang/interpreter";
import { isBounded } from "./bounds.js";
import { atom, Cell, type State, type Trail } from "./graph.js";
import type { Linear, Summand } from "./linear.js";

/** Whether replacing the variable loses nothing that the bounds know of it, beyond one limit. */
function isLoose({ cell: { state }, factor }: Summand): boolean {
  if (state.kind !== "integer" || (factor !== 1 && factor !== -1)) return false;
  const { low, high, above, below, excluded, apart, hint } = state.variable;
  const constraints = above.length + below.length + excluded.length + apart.length;
  return hint === undefined && constraints === 0 && !(isBounded(low) && isBounded(high));
}

/**
 * Solves `sum == 0` for one variable and puts the solution in its place, which is how several equations get
 * solved together. Gives the conditions that are left to meet, or nothing if no variable can be replaced.
 */
export function eliminate({ summands, constant }: Linear, trail: Trail): Cell[] | undefined {
  const chosen = summands.length > 1 ? summands.findLast(isLoose) : undefined;
  if (chosen?.cell.state.kind !== "integer") return undefined;
  const { cell, factor } = chosen;
  const { low, high } = chosen.cell.state.variable;
  const moved = (value: Summand["factor"]): Summand["factor"] => int.multiply(value, -factor);
  const terms = summands
    .filter((summand) => summand !== chosen)
    .map((one) =>
      moved(one.factor) === 1
        ? one.cell
        : new Cell({ kind: "arithmetic", operator: "*", left: atom(moved(one.factor)), right: one.cell }),
    );
  if (constant !== 0) terms.push(atom(moved(constant)));
  trail.set(cell, {
    kind: "forward",
    to: terms.reduce((left, right) => new Cell({ kind: "arithmetic", operator: "+", left, right })),
  });
  const limits: State[] = [];
  if (isBounded(low)) limits.push({ kind: "below", left: atom(low), right: cell, gap: 0 });
  if (isBounded(high)) limits.push({ kind: "below", left: cell, right: atom(high), gap: 0 });
  return limits.map((limit) => new Cell(limit));
}
