import { type Diagnostic, errorAt, format, placeOf, renderDiagnostic } from "@pun-lang/syntax";
import { type Checked, check } from "@pun-lang/types";
import { type Answer, FILE, type PlainDiagnostic, type Question } from "../protocol.js";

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
    excerpt: renderDiagnostic(diagnostic).split("\n").slice(1).join("\n"),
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
