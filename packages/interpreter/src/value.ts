import type { Term } from "@pun-lang/syntax";
import type { Constructor } from "@pun-lang/types";

/** A number in the safe range, and a bigint only outside it, so `===` and `<` compare any two. */
export type Int = number | bigint;

/** A constructor with its fields, which are the properties `f0`, `f1` and so on. */
export interface Data {
  readonly tag: Constructor;
  readonly [field: `f${number}`]: Value;
}

/** Functions take one argument at a time. */
export interface Closure {
  (argument: Value): Value;
  /** A closed term for the function, if it has one. That is how it prints. */
  readonly term?: Term;
}

export type Value = Int | boolean | Data | Closure;

const fieldless = new WeakMap<Constructor, Data>();

/** A constructor without fields has one object, which compiled code compares by identity. */
export function construct(tag: Constructor, fields: readonly Value[] = []): Data {
  // Literals, here and in compiled code, give every value of one width the same hidden class.
  switch (fields.length) {
    case 0: {
      let data = fieldless.get(tag);
      if (data === undefined) {
        data = { tag };
        fieldless.set(tag, data);
      }
      return data;
    }
    case 1:
      return { tag, f0: fields[0] };
    case 2:
      return { tag, f0: fields[0], f1: fields[1] };
    case 3:
      return { tag, f0: fields[0], f1: fields[1], f2: fields[2] };
    case 4:
      return { tag, f0: fields[0], f1: fields[1], f2: fields[2], f3: fields[3] };
    case 5:
      return { tag, f0: fields[0], f1: fields[1], f2: fields[2], f3: fields[3], f4: fields[4] };
    default: {
      const data: { tag: Constructor; [field: `f${number}`]: Value } = { tag };
      for (const [index, value] of fields.entries()) data[`f${index}`] = value;
      return data;
    }
  }
}

export function field(data: Data, index: number): Value {
  switch (index) {
    case 0:
      return data.f0;
    case 1:
      return data.f1;
    case 2:
      return data.f2;
    case 3:
      return data.f3;
    case 4:
      return data.f4;
    default:
      return data[`f${index}`];
  }
}

export function fieldValues(data: Data): Value[] {
  // Each place in the code sees one hidden class, which makes it several times quicker than `field`.
  const { fields } = data.tag;
  switch (fields.length) {
    case 1:
      return [data.f0];
    case 2:
      return [data.f0, data.f1];
    case 3:
      return [data.f0, data.f1, data.f2];
    case 4:
      return [data.f0, data.f1, data.f2, data.f3];
    default:
      return fields.map((_, index) => field(data, index));
  }
}

export function itemsOf(list: Data): Value[] {
  const items: Value[] = [];
  for (let rest = list; rest.tag.fields.length > 0; rest = rest.f1 as Data) items.push(rest.f0);
  return items;
}
