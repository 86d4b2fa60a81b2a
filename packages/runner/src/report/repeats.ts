// Shortens a printed value that says one thing many times over.
import { grouped } from "./numbers.js";
import { glyphsOf, maskLiterals } from "./text.js";

/** A value up to this length is shown whole, so that it can be pasted. */
const LONGEST_WHOLE = 600;
const LONGEST_PERIOD = 64;

/** A repeat is shortened only if it comes this many times, and covers this many pieces in all. */
const FEWEST_TIMES = 10;
const FEWEST_PIECES = 40;

/** A name or a number is one piece, and so is each character of a literal. */
const piecesOf = (text: string): string[] =>
  Array.from(maskLiterals(text).matchAll(/("+)|-?[\p{L}\p{M}\d_][\p{L}\p{M}\d_.'-]*|./gsu)).flatMap(
    ({ 0: piece, 1: literal, index }) =>
      literal ? glyphsOf(text.slice(index, index + piece.length)) : piece,
  );

function repeatAt(pieces: readonly string[], start: number): { period: number; times: number } | undefined {
  for (let period = 1; period <= LONGEST_PERIOD; period++) {
    let end = start + period;
    while (end < pieces.length && pieces[end] === pieces[end - period]) end++;
    const times = Math.floor((end - start) / period);
    if (times >= FEWEST_TIMES && times * period >= FEWEST_PIECES) return { period, times };
  }
  return undefined;
}

/** Such as `[‹999 × 0, ›0]`. It takes the source of pun or of JavaScript. What it changes is no longer source. */
export function shortenRepeats(text: string): string {
  if (text.length <= LONGEST_WHOLE) return text;
  const pieces = piecesOf(text);
  let short = "";
  for (let at = 0; at < pieces.length; ) {
    const { period, times } = repeatAt(pieces, at) ?? { period: 1, times: 1 };
    const unit = pieces.slice(at, at + period).join("");
    short += times > 1 ? `‹${grouped(times)} × ${unit}›` : unit;
    at += period * times;
  }
  return short;
}
