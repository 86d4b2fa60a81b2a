import { type Diagnostic, type Paint, placeOf, renderDiagnostic } from "@pun-lang/syntax";
import picocolors from "picocolors";
import type { Message } from "./message.js";

const MOST_SHOWN = 100;

const { red, yellow, cyan, dim } = picocolors.createColors(true);
const paint: Paint = (role, text) => ({ error: red, warning: yellow, hint: cyan, margin: dim })[role](text);

export function render(diagnostics: readonly Diagnostic[]): Message[] {
  return diagnostics.slice(0, MOST_SHOWN).map((diagnostic, index) => {
    const { severity, title, labels } = diagnostic;
    const more = index === MOST_SHOWN - 1 ? `\n\nOnly the first ${MOST_SHOWN} problems are shown.` : "";
    const [plain, coloured] = [
      renderDiagnostic(diagnostic) + more,
      renderDiagnostic(diagnostic, paint) + more,
    ];
    return { ...placeOf(labels[0].span), severity, title, plain, coloured };
  });
}
