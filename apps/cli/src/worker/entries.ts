// Tells what the lines that were typed into the REPL amount to.
import { type Declaration, type Diagnostic, parse, parseTerm } from "@pun-lang/syntax";

export interface Entered {
  readonly kind: Declaration["kind"];
  readonly name: string;
  readonly text: string;
}

export interface Entry {
  /** `open` makes sense as it is, but the next line may continue it. */
  readonly state: "complete" | "open" | "incomplete";
  readonly kind: "nothing" | "term" | "declarations";
  /** With a full stop added, if declarations lack only that. */
  readonly text: string;
  readonly declarations: readonly Entered[];
}

const STARTS_DECLARATION =
  /^\s*(?:(?:property|data|import)(?![\p{L}\d_'-])|(?!let\s)[\p{L}_][^\s=:]*(?:\s*:(?!:)|(?:\s+[\p{L}_][^\s=]*)*\s*=(?![=>])))/u;

/** The parser marks the end of the text with an empty span. */
const ranOutOfText = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.length === 1 && diagnostics[0].labels[0].span.start === diagnostics[0].labels[0].span.end;

export function classifyEntry(text: string): Entry {
  const code = text.replace(/\/\/.*/g, "").trim();
  if (code === "") return { state: "complete", kind: "nothing", text, declarations: [] };
  if (!STARTS_DECLARATION.test(code)) {
    const term = parseTerm({ name: "", text });
    const inArms = /\n\s*;/.test(code) && !code.endsWith(".");
    const state = term.ok
      ? inArms
        ? "open"
        : "complete"
      : ranOutOfText(term.diagnostics)
        ? "incomplete"
        : "complete";
    return { state, kind: "term", text, declarations: [] };
  }
  const asTyped = parse({ name: "", text });
  const stopped = parse({ name: "", text: `${text}\n.` });
  const lacksStop = asTyped.diagnostics.length > 0 && stopped.diagnostics.length === 0;
  const { source, declarations } = (lacksStop ? stopped : asTyped).module;
  return {
    state: lacksStop ? "open" : ranOutOfText(asTyped.diagnostics) ? "incomplete" : "complete",
    kind: "declarations",
    text: source.text,
    declarations: declarations.map((one) => ({
      kind: one.kind,
      name: "name" in one ? one.name.text : one.kind === "import" ? one.path : "",
      // The indentation of its first line is kept, because the layout of a `case` can depend on it.
      text:
        " ".repeat(one.span.start - source.text.lastIndexOf("\n", one.span.start) - 1) +
        source.text.slice(one.span.start, one.span.end),
    })),
  };
}
