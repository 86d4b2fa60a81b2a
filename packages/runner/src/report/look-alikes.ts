// Spells out what a reader could not tell apart.
import { escapeOf } from "@pun-lang/syntax/internal";
import { glyphsOf } from "./text.js";

/** These three share many shapes. */
const ALPHABETS = [/\p{sc=Latin}/u, /\p{sc=Greek}/u, /\p{sc=Cyrillic}/u];
const MARKS = [/[\p{Pd}\u2212]/u, /['`\u00B4\u02B9\u02BC\u2018\u2019\u2032]/u, /["\u201C\u201D\u2033]/u];

function mayLookAlike(left = "", right = ""): boolean {
  const [first, second] = [left, right].map((glyph) => ALPHABETS.findIndex((letters) => letters.test(glyph)));
  return (
    left.normalize("NFKC") === right.normalize("NFKC") ||
    (first >= 0 && second >= 0 && first !== second) ||
    MARKS.some((kind) => kind.test(left) && kind.test(right))
  );
}

/** Two printed values, with escapes where they differ if they may look the same there. They stay source. */
export function escapeLookAlikes(left: string, right: string): [string, string] {
  const [first, second] = [glyphsOf(left), glyphsOf(right)];
  const shortest = Math.min(first.length, second.length);
  let [before, after] = [0, 0];
  while (before < shortest && first[before] === second[before]) before++;
  while (before + after < shortest && first.at(-1 - after) === second.at(-1 - after)) after++;
  const middleOf = (glyphs: readonly string[]): string =>
    glyphs.slice(before, glyphs.length - after).join("");
  const isAlike =
    middleOf(first).normalize("NFKC") === middleOf(second).normalize("NFKC") ||
    mayLookAlike(first[before], second[before]);
  const spelt = (glyphs: readonly string[]): string =>
    glyphs.slice(0, before).join("") +
    middleOf(glyphs).replace(/\P{ASCII}/gu, escapeOf) +
    glyphs.slice(glyphs.length - after).join("");
  return isAlike ? [spelt(first), spelt(second)] : [left, right];
}
