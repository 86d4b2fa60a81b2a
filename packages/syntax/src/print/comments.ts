import { builders } from "prettier/doc";
import type { Span } from "../source.js";

export type Doc = builders.Doc;

/** The white space straight before an offset. */
function spaceBefore({ source, start }: Span): string {
  let from = start;
  while (from > 0 && /\s/.test(source.text[from - 1])) from--;
  return from === 0 ? `\n${source.text.slice(0, start)}` : source.text.slice(from, start);
}

export function followsBlankLine(span: Span): boolean {
  return (spaceBefore(span).match(/\r\n?|\n/g)?.length ?? 0) > 1;
}

export function commentText({ source, start, end }: Span): string {
  return source.text.slice(start, end).trimEnd();
}

/**
 * Hands out a module's comments in order. A comment goes to the first possible line break that comes
 * after it, and forces that break. Read again, it goes to the same one, which makes the layout stable.
 */
export class Comments {
  private next = 0;
  constructor(private readonly all: readonly Span[]) {}

  /** The comments that start before the offset: one that ends a line of code, and those on lines of their own. */
  before(offset: number): {
    readonly trailing: Doc;
    readonly ownLine: readonly Span[];
    readonly any: boolean;
  } {
    const start = this.next;
    while (this.next < this.all.length && this.all[this.next].start < offset) this.next++;
    const taken = this.all.slice(start, this.next);
    if (taken.length === 0 || /[\r\n]/.test(spaceBefore(taken[0]))) {
      return { trailing: "", ownLine: taken, any: taken.length > 0 };
    }
    return { trailing: builders.lineSuffix(` ${commentText(taken[0])}`), ownLine: taken.slice(1), any: true };
  }

  /** A possible line break before a node, with the comments that belong there. */
  gap(next: { readonly span: Span }, line: Doc = builders.line): Doc {
    const { trailing, ownLine, any } = this.before(next.span.start);
    if (!any) return line;
    return [trailing, builders.hardline, ownLine.map((comment) => [commentText(comment), builders.hardline])];
  }
}
