// Tells where a declaration starts, from the tokens alone.
import type { Token } from "./lexer.js";

export const OPENING: ReadonlySet<string> = new Set(["(", "[", "fields[", "{", "fields{"]);
export const CLOSING: ReadonlySet<string> = new Set([")", "]", "}"]);

/** The index after the names and bracketed groups that start here. */
function pastParameters(tokens: readonly Token[], start: number, onOneLine: boolean): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    const { type, startsLine } = tokens[at];
    if (OPENING.has(type) && !(onOneLine && startsLine)) depth++;
    else if (onOneLine && startsLine) return at;
    else if (depth > 0 && CLOSING.has(type)) depth--;
    // No parameter holds a `.` or an `=`, so a bracket that is never closed cannot make this long.
    else if (depth === 0 ? type !== "name" : type === "." || type === "=") return depth === 0 ? at : start;
  }
  return tokens.length;
}

/** Whether the word here starts `data T a =` or `type T a =`. */
export function startsTypeHead(tokens: readonly Token[], index: number): boolean {
  return (
    tokens[index + 1]?.type === "capital" && tokens[pastParameters(tokens, index + 2, false)]?.type === "="
  );
}

/** Whether the tokens from here read as the start of a declaration. Every correct declaration does. */
export function startsDeclaration(tokens: readonly Token[], index: number, onOneLine: boolean): boolean {
  const { type, text } = tokens[index];
  const next = tokens[index + 1]?.type;
  if (type === "property") return next === "name";
  if (type === "data") return next === "capital";
  if (type === "import") return next === "path";
  if (type === "type" || (text === "type" && startsTypeHead(tokens, index))) return true;
  if (type !== "name") return false;
  return next === ":" || tokens[pastParameters(tokens, index + 1, onOneLine)]?.type === "=";
}

/** As `startsDeclaration`, but a keyword has to be followed by a whole head, since it may be a field's name. */
export function startsWholeHead(tokens: readonly Token[], index: number): boolean {
  if (!startsDeclaration(tokens, index, false)) return false;
  switch (tokens[index].type) {
    case "property": {
      const dot = pastParameters(tokens, index + 2, false);
      const next = tokens[dot + 1];
      // Before another declaration or the end of the text, that dot ends no head.
      return tokens[dot]?.type === "." && next !== undefined && !startsDeclaration(tokens, dot + 1, false);
    }
    case "data":
      return startsTypeHead(tokens, index);
    case "import":
      return [".", "{"].includes(tokens[index + 2]?.type);
    default:
      return true;
  }
}
