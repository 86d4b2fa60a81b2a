// Tells what the lines that were typed into the REPL amount to.
import {
  type Declaration,
  type Diagnostic,
  type Highlight,
  highlight,
  parse,
  parseTerm,
} from "@pun-lang/syntax";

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

const textOf = ({ span }: Highlight): string => span.source.text.slice(span.start, span.end);

/** Whether the words start as a declaration does: with its keyword, `name :`, or `name parameters =`. */
function startsDeclaration(words: readonly Highlight[]): boolean {
  const texts = words.map(textOf);
  if (["property", "data", "import"].includes(texts[0])) return true;
  if (!/^[\p{L}_]/u.test(texts[0]) || ["let", "if", "case", "λ"].includes(texts[0])) return false;
  if (texts[1] === ":") return true;
  let depth = 0;
  const end = texts.findIndex((text) => {
    if (["(", "[", "{"].includes(text)) depth++;
    else if ([")", "]", "}"].includes(text)) depth--;
    else return depth === 0 && (text === "let" || text === "λ" || !/^[\p{L}_]/u.test(text));
    return false;
  });
  return texts[end] === "=" && texts[end + 1] !== ">";
}

/** The parser marks the end of the text with an empty span. */
const ranOutOfText = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.length === 1 && diagnostics[0].labels[0].span.start === diagnostics[0].labels[0].span.end;

export function classifyEntry(text: string): Entry {
  const words = highlight({ name: "", text }).filter(({ kind }) => kind !== "comment");
  if (words.length === 0) return { state: "complete", kind: "nothing", text, declarations: [] };
  if (!startsDeclaration(words)) {
    const term = parseTerm({ name: "", text });
    const inArms = /\n\s*;/.test(text) && textOf(words[words.length - 1]) !== ".";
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
