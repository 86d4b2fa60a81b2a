import { KEYWORDS, type Token } from "./lexer.js";

/** The tokens of one declaration. Each is parsed alone, so an error in one leaves the others whole. */
export interface Piece {
  /** Without the closing full stop. */
  readonly tokens: readonly Token[];
  /** Absent where the next declaration, or the end of the text, came first. */
  readonly stop: Token | undefined;
}

/** Whether the dot at this index belongs to `\x .`, `rec f .` or `property p x .`, or sits in `1.5`. */
function isInnerDot(tokens: readonly Token[], index: number, inHead: boolean): boolean {
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const isFraction =
    before?.type === "integer" && after?.type === "integer" && before.span.end + 1 === after.span.start;
  return inHead || isFraction;
}

/** Whether the line that starts here reads as the head of a declaration, which no term can contain. */
function startsDeclaration(tokens: readonly Token[], index: number): boolean {
  const { type } = tokens[index];
  const next = tokens[index + 1]?.type;
  if (type === "property") return next === "name";
  if (type === "data") return next === "capital";
  if (type === "import") return next === "string";
  if (type !== "name" || tokens[index - 1].type === "let" || tokens[index - 1].type === "(") return false;
  let end = index + 1;
  while (tokens[end]?.type === "name" && !tokens[end].startsLine) end++;
  return tokens[end]?.type === "=" || next === ":";
}

export function split(tokens: readonly Token[]): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  let inHead = false;
  let pastHead = false;
  const finish = (end: number, stop: Token | undefined): void => {
    pieces.push({ tokens: tokens.slice(start, end), stop });
    start = stop ? end + 1 : end;
    inHead = pastHead = false;
  };
  tokens.forEach((token, index) => {
    const { type } = token;
    const mayStart = KEYWORDS.has(type) ? index > start : pastHead && token.column <= tokens[start].column;
    if (token.startsLine && mayStart && startsDeclaration(tokens, index)) finish(index, undefined);

    if (type === "." && !isInnerDot(tokens, index, inHead)) finish(index, token);
    else if (type === "\\" || type === "rec" || (type === "property" && index === start)) inHead = true;
    else if (type === "." || type === "=" || type === "string") [inHead, pastHead] = [false, true];
    else if (type === ":" && !inHead) pastHead = true;
    // A property's head may hold the arrows of an annotation.
    else if (type === "->" && pastHead) inHead = false;
  });
  if (start < tokens.length) finish(tokens.length, undefined);
  return pieces;
}
