import { isDeepStrictEqual } from "node:util";
import { parse, stringify } from "superjson";

type Value =
  | null
  | undefined
  | boolean
  | number
  | string
  | bigint
  | Date
  | Value[]
  | Set<Value>
  | Map<Value, Value>
  | { [key: string]: Value };

// Dates are valid, and no key is one that the package reserves.
function supported(value: Value): boolean {
  if (value instanceof Date) return !Number.isNaN(value.getTime());
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return [...value].every(supported);
  if (typeof value !== "object" || value === null) return true;
  return Object.entries(value).every(
    ([k, v]) => !["__proto__", "constructor", "prototype"].includes(k) && supported(v),
  );
}

export function law(value: Value): boolean {
  if (!supported(value)) return true;
  return isDeepStrictEqual(parse(stringify(value)), value);
}
