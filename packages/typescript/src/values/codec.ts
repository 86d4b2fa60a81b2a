// The engine works on pun's values. A codec ties those of one shape to the JavaScript values of one type.
import { type Draw, type Shape, ShapeBuilder } from "@pun-lang/gen/internal";
import { construct, type Data, fieldValues, type Value } from "@pun-lang/interpreter";
import { listOf } from "@pun-lang/interpreter/internal";
import type { Tables } from "./callbacks.js";
import { cycled, makeItems } from "./cycles.js";

export interface Codec<T = unknown> {
  readonly shape: Shape;
  /** A fresh value each time. */
  make(value: Value, tables: Tables): T;
  /** Nothing if the type does not allow it. */
  read(given: unknown): Value | undefined;
}

/** One constructor of a type: a member of a union, or all of an object. */
export interface Form {
  readonly fields: readonly Codec[];
  build(parts: unknown[]): unknown;
  /** What `build` would have been given. Nothing for a value of another form. */
  split(given: unknown): readonly unknown[] | undefined;
}

export const constant = (value: unknown): Form => ({
  fields: [],
  build: () => value,
  split: (given) => (Object.is(given, value) ? [] : undefined),
});

export const holding = (codec: Codec): Form => ({
  fields: [codec],
  build: ([part]) => part,
  split: (given) => [given],
});

export function readAll(parts: readonly unknown[], codecAt: (at: number) => Codec): Value[] | undefined {
  const values: Value[] = [];
  for (const [at, part] of parts.entries()) {
    const value = codecAt(at).read(part);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/** The same shape, for values that are made from those of a codec. */
export function converted<From, To>(
  codec: Codec<From>,
  make: (from: From) => To,
  unmake: (given: unknown) => From | undefined,
): Codec<To> {
  return {
    shape: codec.shape,
    make: (value, tables) => make(codec.make(value, tables)),
    read(given) {
      const from = unmake(given);
      return from === undefined ? undefined : codec.read(from);
    },
  };
}

/** Makes the shapes of one property. What a shape holds is asked for only by `finish`, so types may have cycles. */
export class Builder {
  readonly draws = new Map<Shape, Draw>();
  readonly shapes = new ShapeBuilder();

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
      read(given) {
        const items = Array.isArray(given) ? readAll(given, () => element) : undefined;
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
        return build(parts);
      },
      read(given) {
        for (const [index, { fields, split }] of forms.entries()) {
          const parts = split(given);
          const values = parts && readAll(parts, (at) => fields[at]);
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
