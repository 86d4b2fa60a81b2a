import { KEYWORDS, lex } from "./parse/lexer.js";
import type { Source, Span } from "./source.js";

export interface Highlight {
  readonly span: Span;
  /** A `capital` names a type or a constructor. A field is a `name`, and a character a `string`. */
  readonly kind:
    | "keyword"
    | "literal"
    | "name"
    | "capital"
    | "string"
    | "operator"
    | "punctuation"
    | "comment";
}

const LITERALS: ReadonlySet<string> = new Set(["integer", "float", "true", "false", "leaf", "unit"]);

function kindOf(type: string): Highlight["kind"] {
  if (type === "name" || type === "capital") return type;
  if (type === "label") return "name";
  if (["string", "character", "path", "unclosed"].includes(type)) return "string";
  if (LITERALS.has(type)) return "literal";
  if (KEYWORDS.has(type) || ["node", "type", "as"].includes(type)) return "keyword";
  return /^([()[\]{}.,;]|fields[[{]|field\.|unknown)$/.test(type) ? "punctuation" : "operator";
}

/** The words, symbols and comments of any text, in order. The text need not parse. */
export function highlight(source: Source): Highlight[] {
  const { tokens, comments } = lex(source);
  return [
    ...tokens.map(({ span, type }) => ({ span, kind: kindOf(type) })),
    ...comments.map((span): Highlight => ({ span, kind: "comment" })),
  ].sort((a, b) => a.span.start - b.span.start);
}
