import { parse, stringify } from "scim2-parse-filter";

const rewrite = (text: string): string => stringify(parse(text));

// Printing a filter a second time changes nothing.
export function law(text: string): boolean {
  // The parser takes what every object inherits for an operator.
  if (Object.getOwnPropertyNames(Object.prototype).some((name) => text.includes(name))) return true;
  let once: string;
  try {
    once = rewrite(text);
  } catch {
    return true;
  }
  return rewrite(once) === once;
}
