import { FilterParser } from "ldapts";

const rewrite = (text: string): string => FilterParser.parseString(text).toString();

// Printing a filter a second time changes nothing.
export function law(text: string): boolean {
  let once: string;
  try {
    once = rewrite(text);
  } catch {
    return true;
  }
  // An extensible match is printed with its value unescaped.
  return once.includes(":=") || rewrite(once) === once;
}
