// Fits values to the terminal.
import type { Tree } from "@pun-lang/runner";

/** Breaks only at spaces, so source stays source. Later lines start under the first one's text. */
export function wrap(prefix: string, text: string, width: number): string[] {
  const lines: string[] = [];
  const indent = " ".repeat(Math.min(prefix.length, width >> 1));
  let [lead, start] = [prefix, 0];
  while (text.length - start > width - lead.length) {
    const room = text.slice(start, start + Math.max(1, width - lead.length));
    const comma = room.lastIndexOf(", ") + 1;
    const inside = comma > room.length / 2 ? comma : room.lastIndexOf(" ");
    const end = inside > 0 ? start + inside : text.indexOf(" ", start + 1);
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
  /** The stretch of the cut texts, the same in both, in which they first differ. */
  readonly start: number;
  readonly length: number;
}

/** The two texts, cut to a width around the first word in which they differ. */
export function difference(left: string, right: string, width: number): Difference {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  while (at > 0 && /[^\s[(,)\]]/.test(left[at - 1])) at--;
  const fits = Math.max(left.length, right.length) <= width;
  const from = fits ? 0 : Math.max(0, at - (width >> 1));
  const cut = (text: string): string => {
    const rest = from > 0 ? `…${text.slice(from + 1)}` : text;
    return rest.length > width ? `${rest.slice(0, width - 1)}…` : rest;
  };
  const word = (text: string): number =>
    /^[^\s[(,)\]]*/.exec(text.slice(at, at + (width >> 1)))?.[0].length ?? 0;
  return {
    left: cut(left),
    right: cut(right),
    start: at - from,
    length: Math.max(1, word(left), word(right)),
  };
}
