// Measures and cuts printed source. The main thread does this, so it cannot use the lexer.
import { eastAsianWidth } from "get-east-asian-width";

/** A name is matched too, so that its primes open no character. */
const NAME_OR_LITERAL =
  /[\p{L}_](?:-?[\p{L}\p{M}\p{Nd}_'])*|("[^"\\]*(?:\\.?[^"\\]*)*"?|'[^'\\]*(?:\\.?[^'\\]*)*'?)/gsu;

/** The text with a `"` in every place of each string and character, also of one that is not closed. */
export const maskLiterals = (text: string): string =>
  text.replace(NAME_OR_LITERAL, (match, literal) => (literal ? '"'.repeat(match.length) : match));

/** What a cut or a mark must not split: an escape, or a character with its accents. */
export const glyphsOf = (text: string): string[] =>
  text.match(/\\(?:x\p{AHex}{2}|u\p{AHex}{4}|u\{\p{AHex}+\}|.)|.\p{M}*/gsu) ?? [];

/** How many cells of a terminal it takes. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}]/gu, ""))
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

/** How many of the glyphs, from the first, fit in a width. */
export function fitting(glyphs: readonly string[], width: number): number {
  let used = 0;
  const over = glyphs.findIndex((glyph) => {
    used += widthOf(glyph);
    return used > width;
  });
  return over < 0 ? glyphs.length : over;
}

export function shortened(text: string, width: number): string {
  const glyphs = glyphsOf(text);
  const room = Math.max(20, width);
  return fitting(glyphs, room) === glyphs.length
    ? text
    : `${glyphs.slice(0, fitting(glyphs, room - 1)).join("")}…`;
}
