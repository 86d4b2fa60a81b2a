import { isDeepStrictEqual } from "node:util";
import { parse, quote } from "shell-quote";

// The words of a command that is read, quoted and read again are the same.
export function law(text: string): boolean {
  let words: unknown[];
  try {
    words = parse(text);
  } catch {
    return true;
  }
  // Operators, comments and patterns are not words.
  if (words.some((word) => typeof word !== "string")) return true;
  // The fixed version too reads quoted wildcards as patterns, and mangles ` and ! beside a single quote.
  if (words.some((word) => /[*?]|[`!].*'|'.*[`!]/s.test(word as string))) return true;
  return isDeepStrictEqual(parse(quote(words)), words);
}
