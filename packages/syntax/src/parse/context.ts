// The classes of tokens that depend on their neighbours. None of them takes a word away from programs.
import { CLOSING, OPENING, startsTypeHead, startsWholeHead } from "./heads.js";
import type { Token } from "./lexer.js";

/** The `.` of `line.sku`. */
export const FIELD_DOT = "field.";

/** Stands for the brace that opens the names of an import. */
const IMPORTS = "import{";

/** The tokens that an operand can end with. */
export const ENDS_OPERAND: ReadonlySet<string> = new Set([
  ...CLOSING,
  ..."name capital label integer float character string true false leaf unit".split(" "),
]);

export const touches = (left: Token | undefined, right: Token | undefined): boolean =>
  left !== undefined && left.span.end === right?.span.start;

const isWord = (token: Token | undefined): boolean =>
  /^[\p{L}_]/u.test(token?.text ?? "") && token?.type !== "\\";

/**
 * Marks fields' names, which may be any word; the dots that select a field; the brackets that hold a constructor's
 * fields; `node` where it starts a tree; `type` where it starts an alias; and `as` in an import.
 */
export function classifyInContext(tokens: Token[]): void {
  const brackets: string[] = [];
  /** How many brackets are open around the `\`, `rec` or `property` whose head is being read. */
  let head: number | undefined;

  const selects = (index: number): boolean => {
    const [previous, dot, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
    if (!touches(previous, dot) || !touches(dot, next) || !ENDS_OPERAND.has(previous.type)) return false;
    return isWord(next) && (brackets.length > 0 || !startsWholeHead(tokens, index + 1));
  };

  const classOf = (token: Token, index: number): string => {
    const { type, text } = token;
    const previous = tokens[index - 1]?.type;
    if (type === ".") return head === undefined && selects(index) ? FIELD_DOT : type;
    if ((type === "[" || type === "{") && previous === "capital") return `fields${type}`;
    const startsEntry = previous === "," ? brackets.at(-1)?.endsWith("{") : previous?.endsWith("{");
    if ((startsEntry || previous === FIELD_DOT) && isWord(token)) return "label";
    if (type === "path" && previous === "label") return "string";
    if (text === "as" && brackets.at(-1) === IMPORTS && (previous === "label" || previous === "string"))
      return text;
    if (text === "node" && previous === "[") return text;
    return text === "type" && startsTypeHead(tokens, index) ? text : type;
  };

  for (const [index, token] of tokens.entries()) {
    const type = classOf(token, index);
    if (type !== token.type) tokens[index] = { ...token, type };
    if (OPENING.has(type)) brackets.push(type === "{" && tokens[index - 1]?.type === "path" ? IMPORTS : type);
    else if (CLOSING.has(type)) brackets.pop();
    else if (type === "\\" || type === "rec" || type === "property") head = brackets.length;
    else if (type === "=" || type === "." || (type === "->" && head === brackets.length)) {
      // A full stop closes whatever a mistake left open.
      if (type === "." && head === undefined && tokens[index + 1]?.startsLine) brackets.length = 0;
      head = undefined;
    }
  }
}
