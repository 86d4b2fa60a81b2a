// A program uses little of the prelude, and checking all of it would double the time to start. So each of
// its definitions is checked when its type or body is first asked for. None is mutually recursive.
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

/** The declaration that starts at an offset, with the lines before it blanked so that its places are true. */
function checkDeclaration(start: number, outer: Scope): Scope {
  const { name, text } = PRELUDE;
  const own =
    text.slice(0, start).replace(/.+/g, (line) => " ".repeat(line.length)) +
    text.slice(start, text.indexOf(" .\n", start) + 2);
  const analysis = new Analysis();
  const { module, diagnostics } = parse({ name, text: own });
  const file = inferFile({ module, imports: [], brokenImport: false }, [], outer, analysis);
  const [mistake] = [...diagnostics, ...analysis.diagnostics];
  if (mistake) throw new Error(renderDiagnostic(mistake));
  finishDataTypes(file, analysis);
  if (file.definitions.length > 0)
    finishDefinitions(file, new Lowering(analysis, prelude().append), analysis);
  return file.scope;
}

function declarePrelude(): Prelude {
  const values = new Map<string, readonly Definition[]>();
  const all: Scope = { ...checkDeclaration(0, EMPTY_SCOPE), values };
  for (const { 0: name, index: start } of PRELUDE.text.matchAll(/^(?!data )\S+/gm)) {
    let checked: Definition | undefined;
    const force = (): Definition => {
      checked ??= entry(checkDeclaration(start, all).values, name)[0];
      return checked;
    };
    const lazy: Definition = {
      kind: "definition",
      name,
      span: { source: PRELUDE, start, end: start + name.length },
      get type() {
        return force().type;
      },
      get body() {
        return force().body;
      },
    };
    values.set(name, [lazy]);
  }
  const visible = new Map([...values].filter(([name]) => !name.endsWith("'")));
  return { scope: { ...all, values: visible }, append: entry(values, APPEND)[0] };
}

let declared: Prelude | undefined;

/** Shared by every program. */
export function prelude(): Prelude {
  declared ??= declarePrelude();
  return declared;
}
