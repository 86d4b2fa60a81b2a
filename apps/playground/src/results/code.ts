// Pieces of pun source inside a result.
import type { Excerpt } from "@pun-lang/runner";
import { highlight } from "@pun-lang/syntax";
import { html } from "../dom.js";
import { FILE, type Range } from "../protocol.js";
import { shortened } from "./wording.js";

/** Selects a range in the editor. */
export type Reveal = (range: Range) => void;

export function code(source: string, longest = 4000): HTMLElement {
  const text = shortened(source, longest);
  const element = html("code");
  let at = 0;
  for (const { span, kind } of highlight({ name: FILE, text })) {
    const token = html("span", { class: `token-${kind}` }, text.slice(span.start, span.end));
    element.append(text.slice(at, span.start), token);
    at = span.end;
  }
  element.append(text.slice(at));
  return element;
}

/** A message, with what it has in backticks set as code. */
export const prose = (message: string): HTMLElement =>
  html(
    "span",
    { class: "prose" },
    ...message.split(/`([^`]+)`/).map((part, at) => (at % 2 === 1 ? code(part) : part)),
  );

export function lineButton(place: Range & { readonly line: number }, reveal: Reveal): HTMLElement {
  const button = html("button", { type: "button", class: "place" }, `line ${place.line}`);
  button.addEventListener("click", () => reveal(place));
  return button;
}

export function excerptView(excerpt: Excerpt, reveal: Reveal): HTMLElement {
  const place =
    excerpt.file === FILE ? lineButton(excerpt, reveal) : html("span", { class: "muted" }, "in the prelude");
  return html("p", { class: "excerpt" }, code(excerpt.text, 300), place);
}
