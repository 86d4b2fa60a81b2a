import { CST, Parser, parseAllDocuments } from "yaml";

// The concrete syntax tree of valid documents has every character of their text.
export function law(text: string): boolean {
  if (text.length > 500) return true; // Deep nesting overflows the stack in both versions.
  const documents = parseAllDocuments(text);
  if (documents.length === 0 || documents.some(({ errors }) => errors.length > 0)) return true;
  return [...new Parser().parse(text)].map(CST.stringify).join("") === text;
}
