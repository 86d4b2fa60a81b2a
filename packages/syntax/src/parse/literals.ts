// Reads the values of characters, strings and floats from their tokens.
import type { Literal } from "../ast.js";
import { type Diagnostic, errorAt } from "../diagnostic.js";
import { printFloat, printLiteral } from "../print/literal.js";
import type { Token } from "./lexer.js";

const SIMPLE: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  0: "\0",
  "\\": "\\",
  '"': '"',
  "'": "'",
};

const ESCAPE = /\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|u\{(\p{AHex}+)\}|(.))/gsu;
const ESCAPES = String.raw`The escapes are \n \r \t \0 \\ \" \' \xHH \uHHHH and \u{H${"…"}}. For a backslash, write \\.`;

function meaningOf([, byte, unit, point, simple]: readonly (string | undefined)[]): string | undefined {
  if (simple !== undefined) return SIMPLE[simple];
  const code = Number.parseInt(byte ?? unit ?? point ?? "", 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Where the quoted text that starts at an offset ends: after its closing quote, or else at the end of its line. */
export function endOfQuoted(text: string, start: number, escapes: boolean): { end: number; closed: boolean } {
  const endsLine = (at: number): boolean => at >= text.length || text[at] === "\n" || text[at] === "\r";
  let at = start + 1;
  for (; !endsLine(at); at++) {
    if (text[at] === text[start]) return { end: at + 1, closed: true };
    if (escapes && text[at] === "\\" && !endsLine(at + 1)) at++;
  }
  return { end: at, closed: false };
}

const unquote = (text: string): string =>
  text.slice(1, -1).replace(ESCAPE, (...match: string[]) => meaningOf(match) ?? "");

const isOneCodePoint = (text: string): boolean => /^.$/su.test(text);

function characterOf(text: string): string {
  const value = unquote(text);
  // Some editors store an accented letter as two code points.
  return isOneCodePoint(value) || text.includes("\\") ? value : value.normalize("NFC");
}

const floatOf = (text: string): number => Number(text.replace("~", "-"));

/** The token must have no error. */
export function literalOf({ type, text, span }: Token): Literal {
  if (type === "float") {
    const literal = { kind: "float", value: floatOf(text), span } as const;
    const written = text.replace("~", "");
    return written === printFloat(Math.abs(literal.value)) ? literal : { ...literal, written };
  }
  const literal: Literal =
    type === "string"
      ? { kind: "string", value: unquote(text), span }
      : { kind: "character", value: characterOf(text), span };
  return text === printLiteral(literal) ? literal : { ...literal, written: text };
}

/** What is wrong inside a token, if it is a literal. */
export function literalError({ type, text, span }: Token): Diagnostic | undefined {
  if (type === "float" && !Number.isFinite(floatOf(text)))
    return errorAt(span, "This is too large for a `Float`", "", "The prelude has `infinity`.");
  if (type === "unclosed") {
    const hint = text.startsWith('"')
      ? String.raw`A string ends on the line where it starts. For a line break in it, write \n.`
      : String.raw`A character goes between single quotes: 'a'. The quote itself is '\''.`;
    return errorAt(span, `This has no closing \`${text[0]}\``, "", hint);
  }
  if (type !== "string" && type !== "character") return undefined;
  for (const match of text.matchAll(ESCAPE)) {
    if (meaningOf(match) !== undefined) continue;
    const at = { ...span, start: span.start + match.index, end: span.start + match.index + match[0].length };
    return match[3]
      ? errorAt(at, "The last code point is 10FFFF")
      : errorAt(at, "This is no escape", "", ESCAPES);
  }
  if (type === "string" || isOneCodePoint(characterOf(text))) return undefined;
  const title = `A \`Char\` is one code point, but this has ${Array.from(unquote(text)).length || "none"}`;
  return errorAt(span, title, "", 'A string goes between double quotes: "text".');
}
