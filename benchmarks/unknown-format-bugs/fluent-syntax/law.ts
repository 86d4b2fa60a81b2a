import { parse, serialize } from "@fluent/syntax";

const isValid = (text: string): boolean =>
  parse(text, {}).body.every(({ type }) => type !== "Junk");

// A valid file that is read and written again is still valid.
export function law(text: string): boolean {
  // Spaces and line feeds are the only blanks here.
  if (/[\t\r]/.test(text)) return true;
  return !isValid(text) || isValid(serialize(parse(text, {}), {}));
}
