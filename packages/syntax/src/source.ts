/** A text, and the name under which messages refer to it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** A stretch of a source, as offsets in UTF-16 code units. `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Where a span starts, as people count: from 1, and with an accented letter as one column. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function join(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

const lineStartsOf = new WeakMap<Source, readonly number[]>();

function lineStarts(source: Source): readonly number[] {
  let starts = lineStartsOf.get(source);
  if (starts === undefined) {
    starts = [0, ...Array.from(source.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    lineStartsOf.set(source, starts);
  }
  return starts;
}

export interface Line {
  readonly number: number;
  readonly start: number;
  /** Without the line's ending. */
  readonly text: string;
}

export function lineAt(source: Source, offset: number): Line {
  const starts = lineStarts(source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  const text = source.text.slice(starts[low], starts[low + 1]).replace(/(\r\n?|\n)$/, "");
  return { number: low + 1, start: starts[low], text };
}

/** The columns that a text takes: one per character, and none for accents or a byte-order mark. */
export function columnsOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : Array.from(text.replace(/[\p{M}\uFEFF]/gu, "")).length;
}

export function placeOf(span: Span): Place {
  const line = lineAt(span.source, span.start);
  const column = columnsOf(line.text.slice(0, span.start - line.start)) + 1;
  return { file: span.source.name, line: line.number, column };
}
