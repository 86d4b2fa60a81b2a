// Characters, strings and floats as source that reads back to the same value.
import type { Literal } from "../ast.js";

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\0": "\\0",
};

/**
 * What could restyle a terminal, reorder a line or not be seen: controls, format characters, lone surrogates,
 * private and unassigned code points, every space but the plain one, and what a font may draw as nothing.
 */
const UNSEEN = /[\p{C}\p{Default_Ignorable_Code_Point}\u2800]|[^\P{Z} ]/gu;

/** An accent with nothing to sit on would join the quote before it. */
const LEADING_MARKS = /^\p{M}+/u;

export function escapeOf(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const digits = code.toString(16).toUpperCase();
  if (code > 0xffff) return `\\u{${digits}}`;
  return (
    SHORT_ESCAPES[character] ??
    (code > 0xff ? `\\u${digits.padStart(4, "0")}` : `\\x${digits.padStart(2, "0")}`)
  );
}

/** The text with an escape for each character that cannot be shown safely, line ends included. */
export const withEscapes = (text: string): string => text.replace(UNSEEN, escapeOf);

/** JSON of the same meaning, in which those characters are escapes. Its own line breaks stay. */
export const withJsonEscapes = (json: string): string =>
  json.replace(UNSEEN, (character) =>
    character === "\n"
      ? character
      : character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );

function quoted(text: string, quote: "'" | '"'): string {
  // "é" and "e\u0301" look alike and differ, so an accent that could be composed is spelt out.
  const marks = text.normalize("NFC") === text ? LEADING_MARKS : /\p{M}+/gu;
  const plain = withEscapes(text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`));
  return quote + plain.replace(marks, (run) => Array.from(run, escapeOf).join("")) + quote;
}

export const printString = (text: string): string => quoted(text, '"');
export const printCharacter = (character: string): string => quoted(character, "'");

export const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

/** The shortest form that reads back. What is not finite prints by its name in the prelude. */
export function printFloat(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (isNegative(value)) return `-${printFloat(-value)}`;
  if (value === Number.POSITIVE_INFINITY) return "infinity";
  return String(value)
    .replace("e+", "e")
    .replace(/^\d+(?=e|$)/, "$&.0");
}

/** `asWritten` keeps the author's spelling, which may hold characters that are not safe to show. */
export function printLiteral(literal: Literal, asWritten = false): string {
  const written = asWritten ? literal.written : undefined;
  switch (literal.kind) {
    case "float":
      return written ? (isNegative(literal.value) ? "-" : "") + written : printFloat(literal.value);
    case "character":
      return written ?? printCharacter(literal.value);
    case "string":
      return written ?? printString(literal.value);
  }
}
