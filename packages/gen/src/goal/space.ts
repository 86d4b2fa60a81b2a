// A space of inputs that is small enough is gone through whole, which settles the property.
import { construct, type Int, int, type Value } from "@pun-lang/interpreter";
import type { Core, Variable } from "@pun-lang/types";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import type { Subject } from "./subject.js";

export interface Space<T> {
  /** Infinite if the values cannot be listed. */
  readonly count: number;
  at(index: number): T;
}

const ENDLESS: Space<Value> = { count: Number.POSITIVE_INFINITY, at: () => 0 };

function product(spaces: readonly Space<Value>[]): Space<Value[]> {
  return {
    count: spaces.some(({ count }) => count === 0)
      ? 0
      : spaces.reduce((total, { count }) => total * count, 1),
    at(index) {
      let rest = index;
      const digit = ({ count, at }: Space<Value>): Value => {
        const value = at(rest % count);
        rest = Math.floor(rest / count);
        return value;
      };
      return spaces.toReversed().map(digit).reverse();
    },
  };
}

function valuesOf(shape: Shape, known: Map<Shape, Space<Value>>): Space<Value> {
  if (shape.kind === "boolean") return { count: 2, at: (index) => index === 1 };
  if (shape.kind !== "data" || shape.grows) return ENDLESS;
  const earlier = known.get(shape);
  if (earlier) return earlier;
  const variants = shape.usable.map(({ tag, fields }) => ({
    tag,
    rows: product(fields.map((field) => valuesOf(field, known))),
  }));
  const space: Space<Value> = {
    count: variants.reduce((total, { rows }) => total + rows.count, 0),
    at(index) {
      let [which, rest] = [0, index];
      while (rest >= variants[which].rows.count) rest -= variants[which++].rows.count;
      return construct(variants[which].tag, variants[which].rows.at(rest));
    },
  };
  known.set(shape, space);
  return space;
}

const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!=" } as const;

/**
 * The bounds that the precondition's first conjuncts put on integer parameters. Only plain comparisons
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
    const [named, limit, operator] =
      left.kind === "local" ? [left, right, written] : [right, left, MIRRORED[written]];
    if (named.kind !== "local" || limit.kind !== "literal" || operator === "!=") continue;
    const value = int.add(int.of(BigInt(limit.value)), operator === "<" ? -1 : operator === ">" ? 1 : 0);
    const range = bounds.get(named.variable) ?? {};
    if (!operator.startsWith("<") && (range.low === undefined || value > range.low)) range.low = value;
    if (!operator.startsWith(">") && (range.high === undefined || value < range.high)) range.high = value;
    bounds.set(named.variable, range);
  }
  return bounds;
}

/** `given` has the values of any parameter that has fewer than its shape. */
export function spaceOfShapes(shapes: readonly Shape[], given: (Space<Value> | false)[] = []): Space<Input> {
  const known = new Map<Shape, Space<Value>>();
  return product(shapes.map((shape, at) => given[at] || valuesOf(shape, known)));
}

/** Holds every input that can meet the precondition. */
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
