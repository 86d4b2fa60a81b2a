// The warning for an import whose type in pun allows what its type in TypeScript forbids.
import type { Diagnostic } from "@pun-lang/syntax";
import type { Foreign } from "@pun-lang/types/internal";
import type { Mismatch } from "@pun-lang/typescript/checker";

const ADAPTER = "import a function that converts the value";
const OTHERWISE = 'Or write the property in TypeScript, where "pun-lang/test" draws from the real type.';

function remedyFor({ kind, given, wanted, culprit }: Exclude<Mismatch, { kind: "count" }>): string {
  if (kind === "missing") {
    return given.startsWith("{ tag: ")
      ? `pun puts a constructor's name in \`tag\`, so ${ADAPTER}.`
      : `Add the field \`${culprit}\` to the record.`;
  }
  if (culprit === "undefined") return `\`Nothing\` arrives as undefined. Drop the \`Maybe\`, or ${ADAPTER}.`;
  if (culprit === "number" && /\bbigint\b/.test(wanted)) return `pun passes no bigint, so ${ADAPTER}.`;
  if (/^(?:\{ tag: )?"/.test(culprit))
    return `A constructor is passed by its exact name. Rename it, or ${ADAPTER}.`;
  return `Change the type in the import, or ${ADAPTER}.`;
}

export function warningFor({ exported, parameters = [] }: Foreign, mismatch: Mismatch): Diagnostic {
  const warning = (title: string, message: string, lines: readonly string[]): Diagnostic => ({
    severity: "warning",
    title,
    labels: [{ span: exported.span, message }],
    hint: [...lines, OTHERWISE].join("\n       "),
  });
  if (mismatch.kind === "count") {
    const count = `${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
    return warning(`pun would pass \`${exported.text}\` ${count}, which its type forbids`, "", [
      `In TypeScript it is ${mismatch.signature}`,
      "Give the import one argument for each parameter.",
    ]);
  }
  const { kind, path, given, wanted, culprit } = mismatch;
  return warning(
    `pun would pass \`${exported.text}\` a value that its type forbids`,
    kind === "missing" ? `\`${path}\` would lack \`${culprit}\`` : `\`${path}\` could be ${culprit}`,
    [`pun passes        ${given}`, `TypeScript wants  ${wanted}`, remedyFor(mismatch)],
  );
}
