import { isDeepStrictEqual } from "node:util";
import queryString from "query-string";

type Format = "none" | "bracket" | "index" | "comma" | "separator" | "colon-list-separator";

// A query string cannot always tell one value from a list of one, and leaves out empty lists.
function normalise(query: Record<string, unknown>): Map<string, unknown[]> {
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of Object.entries(query)) {
    const list = Array.isArray(value) ? [...value] : [value];
    if (list.length > 0) lists.set(key, list);
  }
  return lists;
}

// Keys that end in the format's own list marker are ambiguous.
function reserved(key: string, format: Format): boolean {
  if (key === "__proto__") return true;
  if (format === "bracket" || format === "index") return /\[\d*\]$/.test(key);
  return format === "colon-list-separator" && key.endsWith(":list");
}

// Parsing what stringify wrote, with the same options, gives the same parameters.
export function law(query: Record<string, string | string[]>, arrayFormat: Format): boolean {
  if (Object.keys(query).some((key) => reserved(key, arrayFormat))) return true;
  // Lone surrogates have no percent-encoding.
  if (
    Object.entries(query)
      .flat(2)
      .some((text) => /\p{Surrogate}/u.test(text))
  )
    return true;
  const text = queryString.stringify(query, { arrayFormat });
  return isDeepStrictEqual(normalise(queryString.parse(text, { arrayFormat })), normalise(query));
}
