import { highlight, placeOf, type Span } from "@pun-lang/syntax";
import { withEscapes } from "@pun-lang/syntax/internal";
import type { Excerpt } from "./result.js";

/** Gives the text on one line, without comments. A string keeps its spaces, but nothing that could restyle a terminal. */
export function textOf({ source, start, end }: Span): string {
  const text = source.text.slice(start, end);
  let [result, last] = ["", 0];
  for (const { kind, span } of highlight({ name: source.name, text })) {
    if (kind === "comment") continue;
    const written = text.slice(span.start, span.end);
    result +=
      (span.start > last ? " " : "") + (kind === "string" ? withEscapes(written) : written.normalize("NFC"));
    last = span.end;
  }
  return result;
}

export function excerptOf(span: Span): Excerpt {
  return { ...placeOf(span), start: span.start, end: span.end, text: textOf(span) };
}
