import { type Highlight, highlight, KEYWORDS } from "@pun-lang/syntax";
import type { Meaning } from "@pun-lang/types";
import type { SemanticTokens } from "vscode-languageserver-types";
import { TOKEN_TYPES, type TokenType } from "./legend.js";
import type { View } from "./views.js";

const BY_MEANING: Readonly<Record<Meaning["kind"], TokenType>> = {
  function: "function",
  constant: "variable",
  property: "function",
  parameter: "parameter",
  local: "variable",
  constructor: "enumMember",
  field: "property",
  type: "type",
  "type variable": "typeParameter",
};

/** For the tokens that are no names, and the names that an error leaves without a meaning. */
function byLook({ kind, span }: Highlight): TokenType | undefined {
  switch (kind) {
    case "literal":
      return KEYWORDS.has(span.source.text.slice(span.start, span.end)) ? "keyword" : "number";
    case "name":
      return "variable";
    case "capital":
      return "enumMember";
    case "punctuation":
      return undefined;
    default:
      return kind;
  }
}

export function semanticTokens({ survey, sources }: View): SemanticTokens {
  const meanings = new Map(survey.mentions().map(({ span, meaning }) => [span.start, meaning]));
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const token of highlight(sources.root)) {
    const { start, end } = token.span;
    const meaning = meanings.get(start);
    const type = meaning ? BY_MEANING[meaning.kind] : byLook(token);
    if (type === undefined) continue;
    const defines =
      meaning?.definedAt?.start === start && meaning.definedAt.source.name === sources.root.name;
    const at = sources.document.positionAt(start);
    const column = at.line === last.line ? at.character - last.character : at.character;
    data.push(at.line - last.line, column, end - start, TOKEN_TYPES.indexOf(type), defines ? 1 : 0);
    last = at;
  }
  return { data };
}
