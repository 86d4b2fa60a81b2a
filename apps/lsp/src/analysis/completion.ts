import { highlight, KEYWORDS } from "@pun-lang/syntax";
import type { Meaning, Survey } from "@pun-lang/types";
import { type CompletionItem, CompletionItemKind, type Position } from "vscode-languageserver-types";
import type { View } from "./views.js";

const KINDS: Readonly<Record<Meaning["kind"], CompletionItemKind>> = {
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  property: CompletionItemKind.Function,
  parameter: CompletionItemKind.Variable,
  local: CompletionItemKind.Variable,
  constructor: CompletionItemKind.EnumMember,
  field: CompletionItemKind.Field,
  type: CompletionItemKind.Enum,
  "type variable": CompletionItemKind.TypeParameter,
};

/**
 * How much of a word the text ends with, or nothing if it ends in a comment or a literal. Editors end a word
 * at a dash, so they have to be told what a completion replaces.
 */
function typedLength(line: string): number | undefined {
  const tokens = highlight({ name: "line", text: line });
  const last = tokens.at(-1);
  if (last?.span.end === line.length && ["comment", "string"].includes(last.kind)) return undefined;
  const end = line.endsWith("-") ? line.length - 1 : line.length;
  const word = tokens.find(({ span }) => span.end === end && /^[\p{L}_]/u.test(line.slice(span.start)));
  return word && word.kind !== "operator" ? line.length - word.span.start : 0;
}

const itemOf = ({ name, kind, summary, description }: Meaning): CompletionItem => ({
  label: name,
  kind: KINDS[kind],
  detail: summary(),
  documentation: description,
});

/** An editor that was `prompted` by a dot asks at each full stop too, where a list would take the next Enter. */
function itemsAt(survey: Survey, offset: number, prompted: boolean): CompletionItem[] {
  const fields = survey.fieldsAt(offset);
  if (prompted && (fields === undefined || fields.mayBeFullStop)) return [];
  if (fields) return [...new Map(fields.meanings.map(itemOf).map((item) => [item.detail, item])).values()];
  return [
    ...survey.scopeAt(offset).map(itemOf),
    ...Array.from(KEYWORDS, (label) => ({ label, kind: CompletionItemKind.Keyword })),
  ];
}

export function completions(
  { survey, sources }: View,
  position: Position,
  prompted: boolean,
): CompletionItem[] {
  const { document } = sources;
  const end = document.offsetAt(position);
  const typed = typedLength(
    document.getText({ start: { line: position.line, character: 0 }, end: position }),
  );
  if (typed === undefined) return [];
  const range = sources.range({ start: end - typed, end });
  return itemsAt(survey, end, prompted).map((item) => ({
    ...item,
    sortText: `${item.kind === CompletionItemKind.Variable ? 0 : 1}${item.label}`,
    textEdit: { range, newText: item.label },
  }));
}
