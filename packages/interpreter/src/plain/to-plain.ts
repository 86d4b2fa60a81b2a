// From pun's values to plain data. It runs on the caller's stack, so it does not recurse.
import { fieldValues, itemsOf, type Value } from "../value.js";

/** Parts that a pun value shares are copied, so a small value can stand for an enormous one. */
export const MAX_PARTS = 5_000_000;

/** The properties of a `bst` node, in the order of its fields. */
export const NODE_KEYS = ["left", "key", "value", "right"] as const;

/** No two parts of the result are one object, so a test may change it freely. */
export function toPlain(root: Value): unknown {
  /** Containers that still hold pun values. */
  const pending: (unknown[] | Record<string, unknown>)[] = [];
  let parts = 0;
  const later = (values: Value[]): unknown[] => {
    parts += values.length;
    pending.push(values);
    return values;
  };
  const outermost = (value: Value): unknown => {
    if (typeof value !== "object") return value;
    const { name, data, fields } = value.tag;
    switch (data.notation) {
      case "list":
        return later(itemsOf(value));
      case "tuple":
        return later(fieldValues(value));
      case "declared":
        return fields.length === 0 ? { tag: name } : { tag: name, fields: later(fieldValues(value)) };
      case "tree": {
        if (fields.length === 0) return null;
        const node = { left: value.f0, key: value.f1, value: value.f2, right: value.f3 };
        parts += fields.length;
        pending.push(node);
        return node;
      }
    }
  };
  const result = outermost(root);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (parts > MAX_PARTS) throw new Error("The value has more than 5 million parts, too many to convert");
    if (Array.isArray(next)) for (let at = 0; at < next.length; at++) next[at] = outermost(next[at] as Value);
    else for (const key of NODE_KEYS) next[key] = outermost(next[key] as Value);
  }
  return result;
}
