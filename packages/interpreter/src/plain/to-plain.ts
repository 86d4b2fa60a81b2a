// From pun's values to plain data. It runs on the caller's stack, so it does not recurse.
import { numberIn, textOf } from "../scalars.js";
import { type Data, field, fieldValues, itemsOf, type Value } from "../value.js";
import { type Layout, NODE_KEYS } from "./layout.js";

/** Parts that a pun value shares are copied, so a small value can stand for an enormous one. */
export const MAX_PARTS = 5_000_000;

type Container = Record<string | number, unknown>;

/** No two parts of the result are one object, so a test may change it freely. */
export function toPlain(root: Value, rootLayout: Layout): unknown {
  /** The places that still hold pun values. */
  const pending: [Container, string | number, Layout][] = [];
  let parts = 0;
  const array = (values: Value[], layoutAt: (index: number) => Layout): unknown => {
    for (let at = 0; at < values.length; at++)
      pending.push([values as unknown as Container, at, layoutAt(at)]);
    return values;
  };
  const object = (container: Container, keys: readonly string[], data: Data, layout: Layout): unknown => {
    const layouts = layout.fieldsOf(data.tag);
    for (const [at, key] of keys.entries()) {
      const value = field(data, at);
      // A field that is present and undefined would overwrite a default in a spread.
      if (keys !== NODE_KEYS && layouts[at].form === "optional" && (value as Data).tag.fields.length === 0)
        continue;
      // Assigning to `__proto__` would set no field.
      if (key === "__proto__")
        Object.defineProperty(container, key, {
          value,
          enumerable: true,
          writable: true,
          configurable: true,
        });
      else container[key] = value;
      pending.push([container, key, layouts[at]]);
    }
    return container;
  };
  const outermost = (value: Value, layout: Layout): unknown => {
    const data = value as Data;
    switch (layout.form) {
      case "integer":
      case "boolean":
        return value;
      case "number":
        if (typeof value === "bigint")
          throw new RangeError("An integer is too large for a JavaScript number");
        return value;
      case "optional":
        return data.tag.fields.length === 0 ? undefined : outermost(data.f0, layout.args[0]);
      case "name":
        return data.tag.name;
      case "void":
        return [];
      case "float":
        return numberIn(value);
      case "character":
        return String.fromCodePoint(numberIn(value));
      case "string":
        return textOf(value);
      case "list":
        return array(itemsOf(data), () => layout.args[0]);
      case "tuple":
        return array(fieldValues(data), (at) => layout.args[at]);
      case "tree":
        return data.tag.fields.length === 0 ? null : object({}, NODE_KEYS, data, layout);
      case "record":
        return object({}, data.tag.labels ?? [], data, layout);
      case "variant": {
        const { name, labels, fields } = data.tag;
        if (labels) return object({ tag: name }, labels, data, layout);
        if (fields.length === 0) return { tag: name };
        return { tag: name, fields: array(fieldValues(data), (at) => layout.fieldsOf(data.tag)[at]) };
      }
    }
  };
  const result = outermost(root, rootLayout);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (++parts + pending.length > MAX_PARTS)
      throw new Error("The value has more than 5 million parts, too many to convert");
    const [container, key, layout] = next;
    container[key] = outermost(container[key] as Value, layout);
  }
  return result;
}
