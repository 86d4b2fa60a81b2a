import { type Diagnostic, format, placeOf, renderDiagnostic } from "@pun-lang/syntax";
import { check } from "@pun-lang/types";
import { type Answer, FILE, type Problem, type Question } from "../protocol.js";

export function problemOf(diagnostic: Diagnostic): Problem {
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
    excerpt: renderDiagnostic(diagnostic).split("\n").slice(1).join("\n"),
  };
}

export function answer({ kind, text }: Question): Answer {
  const source = { name: FILE, text };
  if (kind === "problems") return { problems: check(source).diagnostics.map(problemOf) };
  const result = format(source);
  return result.ok
    ? { problems: [], formatted: result.value }
    : { problems: result.diagnostics.map(problemOf) };
}
