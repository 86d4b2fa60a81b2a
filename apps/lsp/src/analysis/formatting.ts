import { format } from "@pun-lang/syntax";
import type { TextEdit } from "vscode-languageserver-types";
import type { View } from "./views.js";

/** A text with syntax errors is left as it is. Its diagnostics say why. */
export function formatting({ sources }: View): TextEdit[] {
  const { text } = sources.root;
  const result = format(sources.root);
  if (!result.ok || result.value === text) return [];
  return [{ range: sources.range({ start: 0, end: text.length }), newText: result.value }];
}
