import { type Diagnostic, errorAt, type Result, renderDiagnostic, type Span } from "@pun-lang/syntax";
import type { Core } from "@pun-lang/types";
import { callsJavaScript } from "@pun-lang/types/internal";

export function errorFrom(diagnostics: readonly Diagnostic[]): Error {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return new Error(errors.map((one) => renderDiagnostic(one)).join("\n\n"));
}

export function orThrow<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw errorFrom(result.diagnostics);
}

export function refuseJavaScript(core: Core, span: Span, subject: string): void {
  if (!callsJavaScript(core)) return;
  const title = `${subject} calls imported JavaScript, which \`load\` does not run`;
  throw errorFrom([errorAt(span, title, "", "The `pun` command runs it.")]);
}
