import { isDeepStrictEqual } from "node:util";
import { parse, stringify } from "smol-toml";

type Value = string | number | boolean | Value[] | { [key: string]: Value };

// The README rules out integers beyond 53 bits, and TOML text is well-formed Unicode.
function supported(value: Value): boolean {
  if (typeof value === "number") return !Number.isInteger(value) || Number.isSafeInteger(value);
  if (typeof value === "string") return !/\p{Surrogate}/u.test(value);
  if (typeof value === "boolean") return true;
  return Object.entries(value).every(([key, child]) => supported(key) && supported(child));
}

// Leaves out of the comparison what TOML does not carry: prototypes and the sign of zero.
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

// Parsing what stringify wrote gives the same table.
export function law(table: Record<string, Value>): boolean {
  if (!supported(table)) return true;
  return isDeepStrictEqual(plain(parse(stringify(table))), plain(table));
}
