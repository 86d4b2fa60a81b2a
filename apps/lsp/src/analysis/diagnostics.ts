import { basename } from "node:path";
import type { Label, Diagnostic as PunDiagnostic } from "@pun-lang/syntax";
import {
  type Diagnostic,
  type DiagnosticRelatedInformation,
  DiagnosticSeverity,
} from "vscode-languageserver-types";
import type { Sources } from "../sources.js";
import type { View } from "./views.js";

export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  /** Of the text of the document and of all that it imports. */
  readonly digest: string;
  /** The document and the files that it imports. */
  readonly uris: readonly string[];
  readonly stamps: Sources["stamps"];
  /** Whether it has properties, and no errors. */
  readonly testable: boolean;
}

/** An editor gets slow with many more, and nobody reads them. */
const MOST_DIAGNOSTICS = 1000;

function related(labels: readonly Label[], sources: Sources): DiagnosticRelatedInformation[] {
  return labels.flatMap(({ span, message }) => {
    const location = sources.location(span.source.name, span);
    return location ? [{ location, message }] : [];
  });
}

function convert(
  { severity, title, labels: [first, ...others], hint }: PunDiagnostic,
  sources: Sources,
): Diagnostic {
  return {
    range: sources.range(first.span),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "pun",
    message: [title, first.message, hint].filter(Boolean).join("\n"),
    relatedInformation: related(others, sources),
  };
}

/** An error in an imported file stops this one from running, and that file may not be open to show it. */
function atImports({ survey, sources }: View): Diagnostic[] {
  return survey.imports.flatMap(({ span, sources: imported }) => {
    const errors = survey.diagnostics.filter(
      ({ severity, labels }) => severity === "error" && imported.includes(labels[0].span.source),
    );
    if (errors.length === 0) return [];
    const places = errors
      .slice(0, MOST_DIAGNOSTICS)
      .map(({ title, labels }) => ({ span: labels[0].span, message: title }));
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
    return {
      range: sources.range(span),
      severity: DiagnosticSeverity.Error,
      source: "pun",
      message: `Error in ${basename(places[0].span.source.name)}: ${places[0].message}${more}`,
      relatedInformation: related(places, sources),
    };
  });
}

export function report(view: View): Report {
  const { survey, sources, digest } = view;
  const own = survey.diagnostics
    .filter(({ labels }) => labels[0].span.source.name === sources.root.name)
    .slice(0, MOST_DIAGNOSTICS)
    .map((problem) => convert(problem, sources));
  const testable = (survey.program?.properties.length ?? 0) > 0;
  return {
    diagnostics: [...atImports(view), ...own],
    digest,
    uris: sources.uris,
    stamps: sources.stamps,
    testable,
  };
}
