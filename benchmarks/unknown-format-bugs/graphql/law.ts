import { parse, print } from "graphql";

const rewrite = (text: string): string => print(parse(text));

// Printing a document a second time changes nothing.
export function law(text: string): boolean {
  let once: string;
  try {
    once = rewrite(text);
  } catch {
    return true;
  }
  return rewrite(once) === once;
}
