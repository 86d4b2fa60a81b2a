// Fits values to the terminal.
import type { Tree } from "../result.js";
import { fitting, glyphsOf, maskLiterals, shortened, widthOf } from "./text.js";

/** Breaks only at spaces outside literals, so source stays source. Later lines start under the first one's text. */
export function wrap(prefix: string, text: string, width: number): string[] {
  const lines: string[] = [];
  const indent = " ".repeat(Math.min(prefix.length, width >> 1));
  const masked = maskLiterals(text);
  let [lead, start] = [prefix, 0];
  while (text.length - start > width - lead.length) {
    const room = masked.slice(start, start + Math.max(1, width - lead.length));
    const comma = room.lastIndexOf(", ") + 1;
    const inside = comma > room.length / 2 ? comma : room.lastIndexOf(" ");
    const end = inside > 0 ? start + inside : masked.indexOf(" ", start + 1);
    if (end < 0) break;
    lines.push(lead + text.slice(start, end));
    [lead, start] = [indent, end + 1];
  }
  return [...lines, lead + text.slice(start)];
}

export const countNodes = ({ children }: Tree): number =>
  children.reduce((sum, child) => sum + countNodes(child), children.length > 0 ? 1 : 0);

/** Below a node whose subtrees are all bare constructors, those are left out. */
export function drawTree({ label, children }: Tree): string[] {
  const shown = children.every(
    (child) => child.children.length === 0 && !child.label.includes(" ") && child.label === children[0].label,
  )
    ? []
    : children;
  const below = shown.flatMap((child, index) => {
    const [branch, trunk] = index === shown.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
    return drawTree(child).map((line, at) => (at === 0 ? branch : trunk) + line);
  });
  return [label, ...below];
}

export interface Difference {
  readonly left: string;
  readonly right: string;
  /** The columns of the cut texts, the same in both, in which they first differ. */
  readonly start: number;
  readonly length: number;
}

const endsWord = (glyph: string): boolean => /[\s[(,)\]]/.test(glyph);

/** The two texts, cut to a width around where they first differ: a character of a literal, or else a word. */
export function difference(left: string, right: string, width: number): Difference {
  const sides = [glyphsOf(left), glyphsOf(right)];
  const [first, second] = sides;
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  const inLiteral = maskLiterals(`${first.slice(0, at).join("")} `).endsWith('"');
  while (!inLiteral && at > 0 && !endsWord(first[at - 1])) at--;

  const half = width >> 1;
  const fits = Math.max(widthOf(left), widthOf(right)) <= width;
  const from = fits ? 0 : at - fitting(first.slice(0, at).reverse(), half - 1);
  const lead = (from > 0 ? "…" : "") + first.slice(from, at).join("");
  const marked = (glyphs: readonly string[]): number => {
    const rest = glyphs.slice(at, at + (inLiteral ? 1 : half));
    const end = inLiteral ? -1 : rest.findIndex(endsWord);
    return Math.min(half, widthOf(rest.slice(0, end < 0 ? undefined : end).join("")));
  };
  const cut = (glyphs: readonly string[]): string => shortened(lead + glyphs.slice(at).join(""), width);
  return {
    left: cut(first),
    right: cut(second),
    start: widthOf(lead),
    length: Math.max(1, ...sides.map(marked)),
  };
}
