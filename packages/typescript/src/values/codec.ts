// The engine's input is the truth. A codec makes the JavaScript values of one type from the engine's values of one shape,
// and never the other way round, since a constructor has no inverse. To be remembered, an input is saved as a recipe.
import { type Draw, type Shape, ShapeBuilder } from "@pun-lang/gen/internal";
import { construct, type Data, fieldValues, type Value } from "@pun-lang/interpreter";
import { listOf } from "@pun-lang/interpreter/internal";
import type { Tables } from "./callbacks.js";
import { cycled, makeItems } from "./cycles.js";
import { Gaps } from "./gaps.js";
import { type Notation, type Primitive, primitiveIn, primitiveRecipe, type Recipe } from "./recipe.js";

export interface Codec<T = unknown> {
  readonly shape: Shape;
  /** Gives a fresh value each time. */
  make(value: Value, tables: Tables): T;
  save(value: Value): Recipe;
  /** Gives nothing if the recipe does not fit the type. */
  load(recipe: unknown): Value | undefined;
}

/** One constructor of a type: a member of a union, or all of an object. */
export interface Form extends Notation {
  readonly fields: readonly Codec[];
  build(parts: unknown[], tables?: Tables): unknown;
}

export const constant = (value: Primitive): Form => ({
  fields: [],
  build: () => value,
  write: () => primitiveRecipe(value),
  parse: (recipe) => (Object.is(primitiveIn(recipe), value) ? [] : undefined),
});

/** It leaves no mark in a recipe, so a recipe still fits when its type becomes a member of a union. */
export const holding = (codec: Codec): Form => ({
  fields: [codec],
  build: ([part]) => part,
  write: ([part]) => part,
  parse: (recipe) => [recipe as Recipe],
});

/** The codec of a primitive type. `toValue` is given any primitive, and gives nothing for one outside the type. */
export function primitive<T extends Primitive>(
  shape: Shape,
  make: (value: Value) => T,
  toValue: (given: unknown) => Value | undefined,
): Codec<T> {
  return {
    shape,
    make,
    save: (value) => primitiveRecipe(make(value)),
    load: (recipe) => toValue(primitiveIn(recipe)),
  };
}

export function loadAll(parts: readonly unknown[], codecAt: (at: number) => Codec): Value[] | undefined {
  const values: Value[] = [];
  for (const [at, part] of parts.entries()) {
    const value = codecAt(at).load(part);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/** The same shape, for values that are made from those of a codec. Without a notation, the recipes are the same too. */
export function converted<From, To, Inner extends Recipe>(
  codec: Codec<From>,
  make: (from: From) => To,
  notation?: Notation<Inner>,
): Codec<To> {
  return {
    shape: codec.shape,
    make: (value, tables) => make(codec.make(value, tables)),
    save: (value) => (notation ? notation.write(codec.save(value) as Inner) : codec.save(value)),
    load(recipe) {
      const inner = notation ? notation.parse(recipe) : recipe;
      return inner === undefined ? undefined : codec.load(inner);
    },
  };
}

/** Makes the shapes of one property. What a shape holds is asked for only by `finish`, so types may have cycles. */
export class Builder {
  readonly draws = new Map<Shape, Draw>();
  readonly shapes = new ShapeBuilder();
  readonly menders = new Map<Shape, (value: Value) => Value>();
  readonly gaps = new Gaps();

  list<T>(elementOf: () => Codec<T>): Codec<T[]> {
    let element: Codec<T>;
    const shape = this.shapes.list(() => {
      element = elementOf();
      return element.shape;
    });
    shape.cycled = cycled;
    return {
      shape,
      make: (value, tables) => makeItems(value, (item) => element.make(item, tables)),
      save: (value) => makeItems(value, (item) => element.save(item)),
      load(recipe) {
        const items = Array.isArray(recipe) ? loadAll(recipe, () => element) : undefined;
        return items && listOf(items);
      },
    };
  }

  /** `costOf` is what a form adds to a value's size. As in pun, that is 1 unless the type has only one. */
  data(formsOf: () => readonly Form[], costOf?: (form: Form) => number): Codec {
    let forms: readonly Form[] = [];
    const shape = this.shapes.data(() => {
      forms = formsOf();
      return forms.map((form) => ({ fields: form.fields.map((field) => field.shape), cost: costOf?.(form) }));
    });
    return {
      shape,
      make(value, tables) {
        const { fields, build } = forms[(value as Data).tag.index];
        const parts: unknown[] = fieldValues(value as Data);
        for (let at = 0; at < parts.length; at++) parts[at] = fields[at].make(parts[at] as Value, tables);
        return build(parts, tables);
      },
      save(value) {
        const { fields, write } = forms[(value as Data).tag.index];
        return write(fieldValues(value as Data).map((part, at) => fields[at].save(part)));
      },
      load(recipe) {
        for (const [index, { fields, parse }] of forms.entries()) {
          const parts = parse(recipe);
          const values = parts && loadAll(parts, (at) => fields[at]);
          if (values) return construct(shape.variants[index].tag, values);
        }
        return undefined;
      },
    };
  }

  finish(): readonly Shape[] {
    return this.shapes.finish();
  }
}
