import { KEYWORDS, lex } from "./parse/lexer.js";
import type { Source, Span } from "./source.js";

export interface Highlight {
  readonly span: Span;
  /** A `capital` names a type or a constructor. */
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

const LITERALS: ReadonlySet<string> = new Set(["integer", "true", "false", "leaf", "unit"]);

function kindOf(type: string): Highlight["kind"] {
  if (type === "name" || type === "capital" || type === "string") return type;
  if (LITERALS.has(type)) return "literal";
  if (KEYWORDS.has(type) || type === "node") return "keyword";
  return /^([()[\].,;]|fields\[|unknown)$/.test(type) ? "punctuation" : "operator";
}

/** The words, symbols and comments of any text, in order. The text need not parse. */
export function highlight(source: Source): Highlight[] {
  const { tokens, comments } = lex(source);
  return [
    ...tokens.map(({ span, type }) => ({ span, kind: kindOf(type) })),
    ...comments.map((span): Highlight => ({ span, kind: "comment" })),
  ].sort((a, b) => a.span.start - b.span.start);
}
