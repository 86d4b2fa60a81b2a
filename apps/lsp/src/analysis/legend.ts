/** Only the protocol's standard names, which every theme has colours for. */
export const TOKEN_TYPES = [
  "keyword",
  "number",
  "string",
  "operator",
  "comment",
  "function",
  "variable",
  "parameter",
  "enumMember",
  "type",
  "typeParameter",
  "property",
] as const;

export type TokenType = (typeof TOKEN_TYPES)[number];

export const LEGEND = { tokenTypes: [...TOKEN_TYPES], tokenModifiers: ["declaration"] };
