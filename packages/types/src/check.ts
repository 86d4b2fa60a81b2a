import type { Diagnostic, Module, Source } from "@pun-lang/syntax";
import { Analysis, entry } from "./analysis.js";
import { finishForeign } from "./foreign.js";
import { guarded } from "./guarded.js";
import { checkComparisons } from "./infer/comparisons.js";
import { prelude, preludeDefinition } from "./load-prelude.js";
import { Lowering } from "./lower/lower.js";
import {
  finishDataTypes,
  finishDefinitions,
  finishParameters,
  finishProperty,
  type Inferred,
  inferFile,
  warnOfCoverage,
} from "./passes.js";
import type { Program, Scope } from "./program.js";
import { type File, type Loader, loadFiles } from "./resolve/imports.js";
import type { Constructor } from "./type.js";

export interface Checked {
  /** Absent if any diagnostic is an error. */
  readonly program: Program | undefined;
  /** File by file, in the order of the source. */
  readonly diagnostics: readonly Diagnostic[];
}

const NO_FILES: Loader = () => ({ problem: "there are no files to import from here" });

/** Adds a name for each constructor and data type that the visible scope hides, or lacks, or has twice. */
function namingAll(visible: Scope, scopes: readonly Scope[]): Pick<Program, "scope" | "nameOf"> {
  const constructors = new Map(visible.constructors);
  const names = new Map<Constructor, string>();
  for (const tag of scopes.flatMap((scope) => [...scope.constructors.values()].flat())) {
    let name = tag.name;
    while (constructors.get(name)?.some((other) => other !== tag)) name += "'";
    constructors.set(name, [tag]);
    names.set(tag, name);
  }
  const types = new Map(visible.types);
  for (const data of scopes.flatMap((scope) => [...scope.types.values()].flat())) {
    let name = data.name;
    while (visible.aliases.has(name) || types.get(name)?.some((other) => other !== data)) name += "'";
    types.set(name, [data]);
  }
  return { scope: { ...visible, types, constructors }, nameOf: (tag) => names.get(tag) ?? tag.name };
}

function inSourceOrder(diagnostics: readonly Diagnostic[], files: readonly File[]): Diagnostic[] {
  const order = new Map(files.map(({ module }, index) => [module.source, index]));
  const rank = ({ labels }: Diagnostic): number => order.get(labels[0].span.source) ?? 0;
  return diagnostics.toSorted((a, b) => rank(a) - rank(b) || a.labels[0].span.start - b.labels[0].span.start);
}

function programOf(
  source: Source,
  files: readonly Inferred[],
  within: Pick<Program, "scope" | "foreign">,
  analysis: Analysis,
): Program | undefined {
  const main = files[files.length - 1];
  for (const file of files) finishDataTypes(file, analysis);
  const parameters = main.properties.map((property) => finishParameters(property, analysis));
  const foreign = [...within.foreign, ...files.flatMap((file) => finishForeign(file, analysis))];
  checkComparisons(analysis);
  if (analysis.failed) return undefined;

  const lowering = new Lowering(analysis, preludeDefinition);
  for (const file of files) {
    warnOfCoverage(file, analysis);
    finishDefinitions(file, lowering, analysis);
  }
  const properties = main.properties.flatMap(
    (property, index) =>
      guarded(property.name.span, analysis, () => finishProperty(property, parameters[index], lowering)) ??
      [],
  );
  if (analysis.failed) return undefined;
  const definitions = main.definitions.map(({ definition }) => definition);
  return {
    source,
    definitions,
    properties,
    foreign,
    ...namingAll(main.visible, [within.scope, ...files.map(({ scope }) => scope)]),
  };
}

/** The outcome of a check, with all that its passes learnt. */
export interface Analysed extends Checked {
  readonly analysis: Analysis;
  /** Each file comes after those that it imports, so the source's own is last. */
  readonly files: ReadonlyMap<File, Inferred>;
}

export function analyse(
  source: Source,
  load: Loader = NO_FILES,
  within?: Program,
  earlier: readonly Module[] = [],
): Analysed {
  const outer = within?.scope ?? prelude().scope;
  const analysis = new Analysis();
  const files = loadFiles(source, load, analysis, earlier);
  const inferred = new Map<File, Inferred>();
  for (const file of files) {
    const imported = file.imports.map((other) => entry(inferred, other.file));
    inferred.set(
      file,
      inferFile(file, imported, file.module.source === source ? outer : prelude().scope, analysis),
    );
  }
  const program = programOf(
    source,
    [...inferred.values()],
    within ?? { scope: outer, foreign: [] },
    analysis,
  );
  return { program, diagnostics: inSourceOrder(analysis.diagnostics, files), analysis, files: inferred };
}

/**
 * Parses and checks a source, with the files that it imports. One run reports every independent error.
 * Given a program to be `within`, the source sees that program's names, as a REPL's entries do.
 */
export function check(source: Source, load?: Loader, within?: Program): Checked {
  const { program, diagnostics } = analyse(source, load, within);
  return { program, diagnostics };
}
