// A program uses little of the prelude, and checking all of it would double the time to start. So each of
// its definitions is checked when its type or body is first asked for. None is mutually recursive.
import { parse, renderDiagnostic } from "@pun-lang/syntax";
import { Analysis, entry } from "./analysis.js";
import type { Definition } from "./core.js";
import { Lowering } from "./lower/lower.js";
import { finishDataTypes, finishDefinitions, type Inferred, inferFile } from "./passes.js";
import { PRELUDE } from "./prelude.js";
import { PRIMITIVES } from "./primitives.js";
import type { Scope } from "./program.js";

interface Prelude {
  readonly scope: Scope;
  /** The private ones too. */
  readonly definitions: Scope["values"];
}

/** The declarations between two offsets, with the lines before them blanked so that their places are true. */
function checkDeclarations(start: number, end: number, outer: Scope): Inferred {
  const { name, text } = PRELUDE;
  const own = text.slice(0, start).replace(/.+/g, (line) => " ".repeat(line.length)) + text.slice(start, end);
  const analysis = new Analysis();
  const { module, diagnostics } = parse({ name, text: own });
  const file = inferFile({ module, imports: [], brokenImport: false }, [], outer, analysis);
  const [mistake] = [...diagnostics, ...analysis.diagnostics];
  if (mistake) throw new Error(renderDiagnostic(mistake));
  finishDataTypes(file, analysis);
  finishDefinitions(file, new Lowering(analysis, preludeDefinition), analysis);
  return file;
}

function declarePrelude(): Prelude {
  const { text } = PRELUDE;
  const values = new Map(PRIMITIVES.values);
  const all: Scope = { ...checkDeclarations(0, text.indexOf("\n\n"), PRIMITIVES).visible, values };
  for (const { 0: name, index: start } of text.matchAll(/^(?!data )\S+/gm)) {
    let checked: Definition | undefined;
    const force = (): Definition => {
      checked ??= checkDeclarations(start, text.indexOf(" .\n", start) + 2, all).definitions[0].definition;
      return checked;
    };
    const lazy: Definition = {
      kind: "definition",
      // A version for one type goes by the name that programs use.
      name: name.replace(/-[A-Z]\w+'$/, ""),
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
  return { scope: { ...all, values: visible }, definitions: values };
}

let declared: Prelude | undefined;

/** Shared by every program. */
export function prelude(): Prelude {
  declared ??= declarePrelude();
  return declared;
}

export const preludeDefinition = (name: string): Definition => entry(prelude().definitions, name)[0];
