import type { Span } from "@pun-lang/syntax";
import type { Mention } from "@pun-lang/types";
import type { Hover, Location, Position } from "vscode-languageserver-types";
import type { View } from "./views.js";

/** The cursor is on a name also when it is straight after it. */
function mentionAt({ survey, sources }: View, position: Position): Mention | undefined {
  const offset = sources.document.offsetAt(position);
  return survey.mentions().findLast(({ span }) => span.start <= offset && offset <= span.end);
}

export function hover(view: View, position: Position, markdown: boolean): Hover | null {
  const mention = mentionAt(view, position);
  if (mention === undefined) return null;
  const { summary, description } = mention.meaning;
  // No name holds a backtick, so nothing can end the fence and be read as Markdown.
  const code = markdown ? `\`\`\`pun\n${summary()}\n\`\`\`` : summary();
  return {
    range: view.sources.range(mention.span),
    contents: {
      kind: markdown ? "markdown" : "plaintext",
      value: description ? `${code}\n\n${description}` : code,
    },
  };
}

/** A pattern's `{ sku }` defines a variable in that very place, so there it is the field that leads somewhere. */
function placeDefined(view: View, position: Position): Span | undefined {
  const mention = mentionAt(view, position);
  if (mention?.meaning.definedAt !== mention?.span) return mention?.meaning.definedAt;
  return view.survey.mentions().find(({ span }) => span.start === mention?.span.start)?.meaning.definedAt;
}

export function definition(view: View, position: Position): Location | null {
  const { survey, sources } = view;
  const offset = sources.document.offsetAt(position);
  const imported = survey.imports.find(({ span }) => span.start <= offset && offset < span.end)?.sources[0];
  const target = imported ? { source: imported, start: 0, end: 0 } : placeDefined(view, position);
  return (target && sources.location(target.source.name, target)) ?? null;
}
