import { type Diagnostic, errorAt, format, placeOf, type Span } from "@pun-lang/syntax";
import { type Checked, check } from "@pun-lang/types";
import { type Answer, FILE, type PlainDiagnostic, type Question } from "../protocol.js";
import { shortened } from "../results/wording.js";

/** An excerpt has at most this many characters in each of its parts, so that it fits a phone. */
const MOST_SHOWN = 60;

/** Control characters and those that turn the direction of text would hide or move what is around them. */
const visible = (text: string): string =>
  text.replace(/(?!\t)[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, "\uFFFD");

function excerptOf({ source: { text }, start, end }: Span): PlainDiagnostic["excerpt"] {
  const lineFrom = (from: number, to: number): string => text.slice(from, to).split(/\r?\n/, 1)[0];
  const before =
    text
      .slice(Math.max(0, start - MOST_SHOWN - 1), start)
      .split("\n")
      .at(-1) ?? "";
  const marked = shortened(lineFrom(start, end), MOST_SHOWN);
  const after = marked === text.slice(start, end) ? lineFrom(end, end + MOST_SHOWN + 1) : "";
  return {
    before: visible(
      before.length > MOST_SHOWN ? `…${before.slice(1).replace(/^\p{Cs}/u, "")}` : before.trimStart(),
    ),
    marked: visible(marked),
    after: visible(shortened(after, MOST_SHOWN)),
  };
}

export function problemOf(diagnostic: Diagnostic): PlainDiagnostic {
  const { severity, title, labels, hint } = diagnostic;
  const [{ span, message }, ...others] = labels;
  const elsewhere = others
    .filter((label) => label.message !== "" && label.span.source.name === FILE)
    .map((label) => `Line ${placeOf(label.span).line}: ${label.message}`);
  return {
    severity,
    title,
    start: span.start,
    end: span.end,
    line: placeOf(span).line,
    notes: [message, ...elsewhere, hint ?? ""].filter(Boolean),
    excerpt: excerptOf(span),
  };
}

/** A page has no files or packages to import. */
export function checkHere(text: string): Checked {
  const checked = check({ name: FILE, text });
  const paths = new Set(checked.program?.foreign.map(({ module }) => module.span));
  if (paths.size === 0) return checked;
  const hint = "Save the program beside the code, and run `pun check` on it.";
  const errors = Array.from(paths, (span) => errorAt(span, "The playground cannot run JavaScript", "", hint));
  return { program: undefined, diagnostics: [...errors, ...checked.diagnostics] };
}

export function answer({ kind, text }: Question): Answer {
  const source = { name: FILE, text };
  if (kind === "problems") return { problems: checkHere(text).diagnostics.map(problemOf) };
  const result = format(source);
  return result.ok
    ? { problems: [], formatted: result.value }
    : { problems: result.diagnostics.map(problemOf) };
}
