import { CLOSING, OPENING, startsDeclaration } from "./heads.js";
import { KEYWORDS, type Token } from "./lexer.js";

/** The tokens of one declaration. Each is parsed alone, so an error in one leaves the others whole. */
export interface Piece {
  /** Without the closing full stop. */
  readonly tokens: readonly Token[];
  /** Absent where the next declaration, or the end of the text, came first. */
  readonly stop: Token | undefined;
}

/**
 * Whether more of the same declaration follows this full stop, as in `1..5` or `f . g`. That is a mistake,
 * and leaving the stop among the tokens makes it one error and not one for each fragment.
 */
function isStray(tokens: readonly Token[], index: number, first: Token): boolean {
  const next = tokens[index + 1];
  if (next === undefined || startsDeclaration(tokens, index + 1, false)) return false;
  return !next.startsLine || next.type === ";" || next.column > first.column;
}

export function split(tokens: readonly Token[]): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  /** In `\x .`, `rec f .` or `property p x .`, whose dots end nothing. */
  let awaitsDot = false;
  /** Between `let` and its `=`, where names before a `=` start no declaration. */
  let inBinding = false;
  let pastHead = false;
  /** The brackets that are open among those parameters. */
  let depth = 0;
  const finish = (end: number, stop: Token | undefined): void => {
    pieces.push({ tokens: tokens.slice(start, end), stop });
    start = stop ? end + 1 : end;
    awaitsDot = inBinding = pastHead = false;
  };
  const lostItsStop = (token: Token, index: number): boolean => {
    if (!token.startsLine || index === start || !startsDeclaration(tokens, index, true)) return false;
    if (KEYWORDS.has(token.type) || token.type === "type") return true;
    return pastHead && !inBinding && token.column <= tokens[start].column;
  };
  tokens.forEach((token, index) => {
    const { type } = token;
    if (lostItsStop(token, index)) finish(index, undefined);

    if (type === "." && !awaitsDot && !isStray(tokens, index, tokens[start])) finish(index, token);
    // A quote that is never closed takes the line's full stop with it.
    else if (type === "unclosed" && token.text.trimEnd().endsWith(".")) finish(index + 1, undefined);
    else if (type === "\\" || type === "rec" || (type === "property" && index === start))
      [awaitsDot, depth] = [true, 0];
    else if (type === "let") inBinding = true;
    else if (type === "." || type === "=" || type === "path") {
      awaitsDot = inBinding = false;
      pastHead = true;
    } else if (type === ":" && !awaitsDot) pastHead = true;
    else if (OPENING.has(type)) depth++;
    else if (CLOSING.has(type)) depth--;
    // A parameter may hold the arrows of an annotation.
    else if (type === "->" && pastHead && depth <= 0) awaitsDot = false;
  });
  if (start < tokens.length) finish(tokens.length, undefined);
  return pieces;
}

/** The first word of a piece that does not parse, and the names that it may have been meant to define. */
export function namesIn({ tokens }: Piece): string[] {
  const first = tokens[0]?.text;
  const declaresType = ["data", "type", "newtype"].includes(first);
  const defines = ({ type, startsLine }: Token, index: number): boolean => {
    if (index === 0) return true;
    if (first === "import") return tokens[index + 1]?.type === ":";
    if (type !== "name" && type !== "capital") return false;
    if (declaresType) return type === "capital" || ["=", "|", "data"].includes(tokens[index - 1].type);
    if (index === 1) return ["let", "def", "fun", "fn", "function", "val"].includes(first);
    return startsLine && startsDeclaration(tokens, index, true);
  };
  return tokens.filter(defines).map(({ text }) => text);
}
