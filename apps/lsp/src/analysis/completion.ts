import { highlight, KEYWORDS } from "@pun-lang/syntax";
import type { Meaning } from "@pun-lang/types";
import { type CompletionItem, CompletionItemKind, type Position } from "vscode-languageserver-types";
import type { View } from "./views.js";

const KINDS: Readonly<Record<Meaning["kind"], CompletionItemKind>> = {
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  property: CompletionItemKind.Function,
  parameter: CompletionItemKind.Variable,
  local: CompletionItemKind.Variable,
  constructor: CompletionItemKind.EnumMember,
  type: CompletionItemKind.Enum,
  "type variable": CompletionItemKind.TypeParameter,
};

/**
 * How much of a word the text ends with, or nothing if it ends in a comment or a path. Editors end a word
 * at a dash, so they have to be told what a completion replaces.
 */
function typedLength(line: string): number | undefined {
  const tokens = highlight({ name: "line", text: line });
  const inPath = tokens.some(({ kind, span }) => kind === "punctuation" && line[span.start] === '"');
  if (inPath || tokens.at(-1)?.kind === "comment") return undefined;
  const end = line.endsWith("-") ? line.length - 1 : line.length;
  const word = tokens.find(({ span }) => span.end === end && /^[\p{L}_]/u.test(line.slice(span.start)));
  return word && word.kind !== "operator" ? line.length - word.span.start : 0;
}

export function completions({ survey, sources }: View, position: Position): CompletionItem[] {
  const { document } = sources;
  const end = document.offsetAt(position);
  const typed = typedLength(
    document.getText({ start: { line: position.line, character: 0 }, end: position }),
  );
  if (typed === undefined) return [];
  const range = sources.range({ start: end - typed, end });
  const items = [
    ...survey
      .scopeAt(end)
      .map((meaning) => ({ label: meaning.name, kind: KINDS[meaning.kind], detail: meaning.summary() })),
    ...Array.from(KEYWORDS, (label) => ({ label, kind: CompletionItemKind.Keyword })),
  ];
  return items.map((item) => ({
    ...item,
    sortText: `${item.kind === CompletionItemKind.Variable ? 0 : 1}${item.label}`,
    textEdit: { range, newText: item.label },
  }));
}
