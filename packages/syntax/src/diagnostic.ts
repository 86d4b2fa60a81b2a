import { withEscapes } from "./print/literal.js";
import { columnsOf, lineAt, placeOf, type Span } from "./source.js";

export interface Label {
  readonly span: Span;
  readonly message: string;
}

/** An error or a warning from any stage. The first label is its place. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly title: string;
  readonly labels: readonly [Label, ...Label[]];
  readonly hint?: string | undefined;
}

export function errorAt(span: Span, title: string, message = "", hint?: string): Diagnostic {
  return { severity: "error", title, labels: [{ span, message }], hint };
}

/** Colours a piece of a rendered diagnostic. */
export type Paint = (role: "error" | "warning" | "hint" | "margin", text: string) => string;

const MAX_LINES = 4;
const MAX_LINE_LENGTH = 160;

/** Keeps the source's control characters from acting on a terminal, a column for a column. */
function visible(text: string): string {
  return text
    .replaceAll("\t", "    ")
    .replaceAll("\uFEFF", "")
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, "\uFFFD");
}

/** A line in three parts, before, inside and after the mark, each cut short if the line is long. */
function window(text: string, from: number, to: number): [string, string, string] {
  const parts = [text.slice(0, from), text.slice(from, to), text.slice(to)];
  const room = text.length > MAX_LINE_LENGTH ? MAX_LINE_LENGTH / 4 : Number.POSITIVE_INFINITY;
  const head = (part: string): string =>
    visible(part.length > room ? `${part.slice(0, room).replace(/\p{Cs}$/u, "")}…` : part);
  const before = visible(
    parts[0].length > room ? `…${parts[0].slice(-room).replace(/^\p{Cs}/u, "")}` : parts[0],
  );
  return [before, head(parts[1]), parts[1].length > room ? "" : head(parts[2])];
}

function excerpt(label: Label, mark: (width: number) => string, margin: (line?: number) => string): string[] {
  const { source, start, end } = label.span;
  const rows: string[] = [];
  let line = lineAt(source, start);
  const last = lineAt(source, Math.max(start, end - 1));
  for (let shown = 1; ; shown++) {
    const from = shown === 1 ? start - line.start : line.text.length - line.text.trimStart().length;
    const [before, marked, after] = window(line.text, from, end - line.start);
    const marks = " ".repeat(columnsOf(before)) + mark(Math.max(1, columnsOf(marked)));
    rows.push(`${margin(line.number)} ${before}${marked}${after}`);
    if (line.number === last.number) return [...rows, `${margin()} ${marks} ${withEscapes(label.message)}`];
    rows.push(`${margin()} ${marks}`);
    const next =
      line.start + line.text.length + (source.text.startsWith("\r\n", line.start + line.text.length) ? 2 : 1);
    const skips = shown === MAX_LINES - 1 && line.number + 1 < last.number;
    if (skips) rows.push(`${margin()} …`);
    line = skips ? last : lineAt(source, next);
  }
}

/** The diagnostic as lines for a terminal, starting with `file:line:column`. */
export function renderDiagnostic(diagnostic: Diagnostic, paint: Paint = (_, text) => text): string {
  const { severity, title, labels, hint } = diagnostic;
  const at = (span: Span): string => {
    const { file, line, column } = placeOf(span);
    return `${withEscapes(file)}:${line}:${column}`;
  };
  const digits = Math.max(...labels.map(({ span }) => String(lineAt(span.source, span.end).number).length));
  const margin = (line?: number): string => paint("margin", ` ${String(line ?? "").padStart(digits)} |`);
  const rows = [`${at(labels[0].span)}: ${paint(severity, severity)}: ${withEscapes(title)}`];
  let shown: string | undefined;
  labels.forEach((label, index) => {
    if (label.span.source.name !== labels[0].span.source.name) {
      rows.push(`${margin()} in ${at(label.span)}`);
      shown = undefined;
    }
    const mark = (width: number): string =>
      index === 0 ? paint(severity, "^".repeat(width)) : paint("margin", "-".repeat(width));
    const [line, ...rest] = excerpt(label, mark, margin);
    // Labels on one line share it.
    rows.push(...(line === shown ? rest : [line, ...rest]));
    shown = rest.length === 1 ? line : undefined;
  });
  if (hint !== undefined) rows.push(` ${paint("hint", "hint")}: ${hint.replace(/[^\n]+/g, withEscapes)}`);
  return rows.map((row) => row.trimEnd()).join("\n");
}
