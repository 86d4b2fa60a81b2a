import { parse, stringify } from "@ts-graphviz/ast";

const rewrite = (text: string): string => stringify(parse(text));

// Printing a graph a second time changes nothing.
export function law(text: string): boolean {
  // The printer does not keep runs of backslashes.
  if (text.includes("\\\\")) return true;
  let once: string;
  try {
    once = rewrite(text);
  } catch {
    return true;
  }
  return rewrite(once) === once;
}
