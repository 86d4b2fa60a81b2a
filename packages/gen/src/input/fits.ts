import { type Data, fieldValues, int, type Value } from "@pun-lang/interpreter";
import type { Shape } from "./shape.js";

/** This limit bounds the work on a cycle. The shrinker does not take larger values apart in any case. */
const MAX_PARTS = 10_000;

/**
 * Tells whether something from outside is a value of the shape. A function's type cannot be seen, so no function is.
 */
export function fits(root: unknown, rootShape: Shape): root is Value {
  const parts: [unknown, Shape][] = [[root, rootShape]];
  for (const [value, shape] of parts) {
    if (shape.kind === "data") {
      const variant = shape.variants.find(({ tag }) => tag === (value as Data | undefined)?.tag);
      if (variant === undefined || parts.length > MAX_PARTS) return false;
      if (variant.constant && value !== variant.constant) return false;
      for (const [at, field] of fieldValues(value as Data).entries()) parts.push([field, variant.fields[at]]);
    } else if (shape.kind === "character" || shape.kind === "float") {
      const { tag, f0 } = (value ?? {}) as Partial<Data>;
      if (tag?.data.notation !== shape.kind || typeof f0 !== "number") return false;
    } else if (shape.kind === "integer") {
      if (typeof value === "bigint" ? int.of(value) !== value : !Number.isSafeInteger(value)) return false;
    } else if (shape.kind !== "boolean" || typeof value !== "boolean") return false;
  }
  return true;
}
