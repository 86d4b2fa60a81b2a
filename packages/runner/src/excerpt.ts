import { placeOf, type Span } from "@pun-lang/syntax";
import type { Excerpt } from "./result.js";

export function textOf({ source, start, end }: Span): string {
  return source.text
    .slice(start, end)
    .replace(/\/\/.*/g, "")
    .replace(/\s+/g, " ")
    .normalize("NFC");
}

export function excerptOf(span: Span): Excerpt {
  return { ...placeOf(span), start: span.start, end: span.end, text: textOf(span) };
}
