// A space of inputs that is small enough is gone through whole, which settles the property.
import { construct, type Value } from "@pun-lang/interpreter";
import type { Input } from "./measure.js";
import type { Shape } from "./shape.js";

export interface Space<T> {
  /** The count is infinite if the values cannot be listed. */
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
      let which = 0;
      let rest = index;
      while (rest >= variants[which].rows.count) rest -= variants[which++].rows.count;
      return construct(variants[which].tag, variants[which].rows.at(rest));
    },
  };
  known.set(shape, space);
  return space;
}

/** `given` has the values of any parameter that has fewer than its shape. */
export function spaceOfShapes(shapes: readonly Shape[], given: (Space<Value> | false)[] = []): Space<Input> {
  const known = new Map<Shape, Space<Value>>();
  return product(shapes.map((shape, at) => given[at] || valuesOf(shape, known)));
}
