// A precondition that bounds its integers may leave so few inputs that all can be tried.
import { type Int, int, type Value } from "@pun-lang/interpreter";
import type { Core, Variable } from "@pun-lang/types";
import type { Input } from "../input/measure.js";
import { type Space, spaceOfShapes } from "../input/space.js";
import type { Subject } from "./subject.js";

const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!=" } as const;

/**
 * Finds the bounds that the precondition's first conjuncts put on integer parameters. Only plain comparisons
 * count, and only up to the first other conjunct, since that one might fail with an error outside them.
 */
function boundsIn(precondition: Core): Map<Variable, { low?: Int; high?: Int }> {
  const bounds = new Map<Variable, { low?: Int; high?: Int }>();
  for (const { condition } of precondition.kind === "if" ? precondition.branches : []) {
    // Each branch tests that a conjunct is false.
    const conjunct = condition.kind === "compare" ? condition.left : condition;
    if (conjunct.kind !== "compare" || conjunct.of !== "integers") break;
    const { left, right, operator: written } = conjunct;
    if (![left, right].every(({ kind }) => kind === "local" || kind === "literal")) break;
    const isMirrored = left.kind !== "local";
    const [named, limit] = isMirrored ? [right, left] : [left, right];
    const operator = isMirrored ? MIRRORED[written] : written;
    if (named.kind !== "local" || limit.kind !== "literal" || operator === "!=") continue;
    const value = int.add(int.of(BigInt(limit.value)), operator === "<" ? -1 : operator === ">" ? 1 : 0);
    const range = bounds.get(named.variable) ?? {};
    if (!operator.startsWith("<") && (range.low === undefined || value > range.low)) range.low = value;
    if (!operator.startsWith(">") && (range.high === undefined || value < range.high)) range.high = value;
    bounds.set(named.variable, range);
  }
  return bounds;
}

/** The space holds every input that can meet the precondition. */
export function spaceOf({ goal, shapes }: Subject): Space<Input> {
  const bounds = boundsIn(goal.precondition);
  const ranges = goal.parameters.map(({ variable }): Space<Value> | false => {
    const { low, high } = bounds.get(variable) ?? {};
    // Where the bounds contradict each other, the search runs, and so finds the conjunct to blame.
    if (low === undefined || high === undefined || low > high) return false;
    return { count: Number(int.subtract(high, low)) + 1, at: (index) => int.add(low, index) };
  });
  return spaceOfShapes(shapes, ranges);
}
