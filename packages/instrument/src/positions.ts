// Instrumenting only ever inserts text, and never a line break. So a place in the result maps back by subtraction.

export interface Rewritten {
  readonly code: string;
  /** Two numbers for each insertion, in order: its offset in `code`, and the length of all those up to and with it. */
  readonly insertions: readonly number[];
}

/** Collects insertions. At one offset, what closes the code before it comes ahead of what opens the code after it. */
export class Insertions {
  private readonly closing = new Map<number, string>();
  private readonly opening = new Map<number, string>();

  /** Goes inside what already opens there. */
  open(offset: number, text: string): void {
    this.opening.set(offset, (this.opening.get(offset) ?? "") + text);
  }

  /** Goes inside what already closes there. */
  close(offset: number, text: string): void {
    this.closing.set(offset, text + (this.closing.get(offset) ?? ""));
  }

  /** Goes outside what already closes there. */
  closeOutside(offset: number, text: string): void {
    this.closing.set(offset, (this.closing.get(offset) ?? "") + text);
  }

  applyTo(text: string): Rewritten {
    const offsets = Int32Array.from(new Set([...this.closing.keys(), ...this.opening.keys()])).sort();
    const insertions: number[] = [];
    let [code, copied, added] = ["", 0, 0];
    for (const offset of offsets) {
      const inserted = (this.closing.get(offset) ?? "") + (this.opening.get(offset) ?? "");
      code += text.slice(copied, offset) + inserted;
      insertions.push(offset + added, added + inserted.length);
      [copied, added] = [offset, added + inserted.length];
    }
    return { code: code + text.slice(copied), insertions };
  }
}

/** The offset in the original text for one in `code`. Inside a probe, it is where the probe was inserted. */
export function originalOffset({ insertions }: Rewritten, offset: number): number {
  let [low, high] = [0, insertions.length / 2];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (insertions[2 * middle] <= offset) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return offset;
  const insertedAt = insertions[2 * low - 2] - (low > 1 ? insertions[2 * low - 3] : 0);
  return Math.max(insertedAt, offset - insertions[2 * low - 1]);
}

const lineStarts = new WeakMap<Rewritten, readonly number[]>();

/** Lines and columns count from 1, as in a stack. */
export function originalColumn(rewritten: Rewritten, line: number, column: number): number {
  const starts = lineStarts.get(rewritten) ?? [
    0,
    ...Array.from(rewritten.code.matchAll(/\r\n?|[\n\u2028\u2029]/g), (end) => end.index + end[0].length),
  ];
  lineStarts.set(rewritten, starts);
  const start = starts[line - 1];
  if (start === undefined) return column;
  return originalOffset(rewritten, start + column - 1) - originalOffset(rewritten, start) + 1;
}

/** The original text of a range of `code`. */
export function originalText({ code, insertions }: Rewritten, start: number, end: number): string {
  let [text, copied] = ["", start];
  for (let at = 0; at < insertions.length && insertions[at] < end; at += 2) {
    const after = insertions[at] + insertions[at + 1] - (at > 0 ? insertions[at - 1] : 0);
    if (after <= start) continue;
    text += code.slice(copied, insertions[at]);
    copied = after;
  }
  return text + code.slice(copied, end);
}
