import { type Diagnostic, type Result, renderDiagnostic } from "@pun-lang/syntax";

export function errorFrom(diagnostics: readonly Diagnostic[]): Error {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return new Error(errors.map((one) => renderDiagnostic(one)).join("\n\n"));
}

export function orThrow<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw errorFrom(result.diagnostics);
}
