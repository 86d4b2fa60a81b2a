import { parse, renderDiagnostic } from "@pun-lang/syntax";
import { Analysis, entry } from "./analysis.js";
import type { Definition } from "./core.js";
import { Lowering } from "./lower/lower.js";
import { finishDataTypes, finishDefinitions, inferFile } from "./passes.js";
import { APPEND, PRELUDE } from "./prelude.js";
import type { Scope } from "./program.js";
import { EMPTY_SCOPE } from "./resolve/top-level.js";

interface Prelude {
  readonly scope: Scope;
  readonly append: Definition;
}

let checked: Prelude | undefined;

function checkPrelude(): Prelude {
  const analysis = new Analysis();
  const { module, diagnostics } = parse(PRELUDE);
  const file = inferFile({ module, imports: [], brokenImport: false }, [], EMPTY_SCOPE, analysis);
  const [mistake] = [...diagnostics, ...analysis.diagnostics];
  if (mistake) throw new Error(renderDiagnostic(mistake));
  const [append] = entry(file.scope.values, APPEND);
  finishDataTypes(file, analysis);
  finishDefinitions(file, new Lowering(analysis, append), analysis);
  const values = new Map([...file.scope.values].filter(([name]) => !name.endsWith("'")));
  return { scope: { ...file.scope, values }, append };
}

/** Checked on first use, and shared by every program. */
export function prelude(): Prelude {
  checked ??= checkPrelude();
  return checked;
}
