// An edit changes few declarations, and copying a tree is many times quicker than parsing its text.
import type { Declaration, Module } from "../ast.js";
import type { Source, Span } from "../source.js";

/** The layout rule reads columns, so the same text is only sure to mean the same from the first column. */
function keyOf({ source: { text }, start, end }: Span): string | undefined {
  return start === 0 || text[start - 1] === "\n" ? text.slice(start, end) : undefined;
}

/** A frozen copy of a part of a tree, with its spans in another source. */
function moved(part: unknown, source: Source, shift: number): unknown {
  if (typeof part !== "object" || part === null) return part;
  if (Array.isArray(part)) return Object.freeze(part.map((item) => moved(item, source, shift)));
  if ("source" in part) {
    const { start, end } = part as Span;
    return Object.freeze({ source, start: start + shift, end: end + shift });
  }
  const copy: Record<string, unknown> = { ...part };
  for (const key in copy) copy[key] = moved(copy[key], source, shift);
  return Object.freeze(copy);
}

/** Gives the tree for a declaration's text, if the earlier module had that text. */
export function reusing(earlier: Module): (span: Span) => Declaration | undefined {
  const known = new Map(
    earlier.declarations.filter(({ kind }) => kind !== "broken").map((item) => [keyOf(item.span), item]),
  );
  known.delete(undefined);
  return (span) => {
    const old = known.get(keyOf(span));
    return old && (moved(old, span.source, span.start - old.span.start) as Declaration);
  };
}
