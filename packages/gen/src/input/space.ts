// A space of inputs that is small enough is gone through whole, which settles the property.

import { construct, int, type Value } from "@pun-lang/interpreter";
import { character, float } from "@pun-lang/interpreter/internal";
import { elementIn, holding, type Limit, mendedValue, nthWithin } from "./limits.js";
import type { Input } from "./measure.js";
import type { Shape, Variant } from "./shape.js";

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

/** Texts and sets are counted by listing them, which stops at this many. */
const MOST_LISTED = 10_000;

/** Longer lists than this are not counted. */
const LONGEST = 64;

const listed = (values: readonly Value[]): Space<Value> => ({
  count: values.length,
  at: (index) => values[index],
});

function sum(spaces: readonly Space<Value>[]): Space<Value> {
  return {
    count: spaces.reduce((total, { count }) => total + count, 0),
    at(index) {
      let which = 0;
      let rest = index;
      while (rest >= spaces[which].count) rest -= spaces[which++].count;
      return spaces[which].at(rest);
    },
  };
}

function valuesWithin(shape: Shape, limit: Limit, known: Map<Shape, Space<Value>>): Space<Value> {
  if (limit.kind === "bounds") {
    const { low, high } = limit;
    if (shape.kind === "float") return low === high ? listed([float(Number(low))]) : ENDLESS;
    return { count: Number(int.subtract(high, low)) + 1, at: (index) => nthWithin(limit, index) };
  }
  if (limit.kind === "language") {
    const texts = limit.language.all(MOST_LISTED);
    return texts ? listed(texts.map((text) => holding(shape, text.map(character)))) : ENDLESS;
  }
  const { least, most, keyOf } = limit;
  if (most > LONGEST) return ENDLESS;
  const element = valuesOf(elementIn(shape), known);
  const lists = sum(
    Array.from({ length: most - least + 1 }, (_, extra) => {
      const rows = product(new Array(least + extra).fill(element));
      return { count: rows.count, at: (index) => holding(shape, rows.at(index)) };
    }),
  );
  if (keyOf === undefined || lists.count > MOST_LISTED) return keyOf ? ENDLESS : lists;
  const all = Array.from({ length: lists.count }, (_, index) => lists.at(index));
  return listed(all.filter((value) => mendedValue(value, shape) === value));
}

function valuesOf(shape: Shape, known: Map<Shape, Space<Value>>): Space<Value> {
  if (shape.kind === "boolean") return { count: 2, at: (index) => index === 1 };
  const { limit } = shape;
  if (shape.isLimited ? shape.recursive : shape.kind !== "data" || shape.grows) return ENDLESS;
  const earlier = known.get(shape);
  if (earlier) return earlier;
  const ofVariant = ({ tag, fields }: Variant): Space<Value> => {
    const rows = product(fields.map((field) => valuesOf(field, known)));
    return { count: rows.count, at: (index) => construct(tag, rows.at(index)) };
  };
  const space = limit ? valuesWithin(shape, limit, known) : sum(shape.usable.map(ofVariant));
  known.set(shape, space);
  return space;
}

/** `given` has the values of any parameter that has fewer than its shape. */
export function spaceOfShapes(shapes: readonly Shape[], given: (Space<Value> | false)[] = []): Space<Input> {
  const known = new Map<Shape, Space<Value>>();
  return product(shapes.map((shape, at) => given[at] || valuesOf(shape, known)));
}
