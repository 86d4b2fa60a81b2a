// Node strips the types from a TypeScript file only after all hooks have seen it. To add probes, pun must do that first.
import Module from "node:module";

/** The types of Node 20 lack this. Only a Node that has it calls a file's format TypeScript. */
const { stripTypeScriptTypes } = Module as unknown as { stripTypeScriptTypes(text: string): string };

/** Gives nothing for a file that Node must compile itself, or report an error in. Every place in the text stays as it is. */
export function withoutTypes(text: string, format: unknown): { text: string; format: unknown } | undefined {
  if (typeof format !== "string" || !format.includes("typescript")) return { text, format };
  const { emitWarning } = process;
  // Node calls the function experimental, though it is what Node itself is about to use.
  process.emitWarning = () => {};
  try {
    return { text: stripTypeScriptTypes(text), format: format.replace(/-?typescript/, "") || undefined };
  } catch {
    return undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}
