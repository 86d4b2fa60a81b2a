import { type Token, tokenizer, tokTypes } from "acorn";

/**
 * Gives the string literals that a function's source passes first to a callee of this name. A compiler may have made
 * the callee a property of its module, as in `(0, module.name)("text")`.
 */
export function firstArguments(source: string, callee: string): string[] {
  if (!source.includes(callee)) return [];
  let tokens: (Token & { readonly value?: unknown })[];
  try {
    tokens = [...tokenizer(source, { ecmaVersion: "latest" })];
  } catch {
    // The source of a native or a bound function is no JavaScript.
    return [];
  }
  return tokens.flatMap(({ type, value }, at) => {
    if (type !== tokTypes.name || value !== callee) return [];
    const [open, text, comma] = tokens.slice(at + (tokens[at + 1]?.type === tokTypes.parenR ? 2 : 1), at + 5);
    const isCall =
      open?.type === tokTypes.parenL && text?.type === tokTypes.string && comma?.type === tokTypes.comma;
    return isCall ? [String(text.value)] : [];
  });
}
