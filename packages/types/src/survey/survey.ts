import { highlight, type Module, type Source, type Span } from "@pun-lang/syntax";
import { analyse, type Checked } from "../check.js";
import type { Inferred } from "../passes.js";
import type { File, Loader } from "../resolve/imports.js";
import { type Fields, fieldsAt } from "./fields.js";
import { type Meaning, Meanings, meaning } from "./meanings.js";
import { type Mention, Mentions } from "./mentions.js";

export interface Import {
  /** Of the declaration. */
  readonly span: Span;
  /** The file that it names, and then all that this imports in turn. */
  readonly sources: readonly Source[];
}

/** What an editor wants to know of a source. All but `program` is there in spite of errors. */
export interface Survey extends Checked {
  readonly module: Module;
  /** Of the source and of all that it imports. */
  readonly modules: readonly Module[];
  /** Those that could be loaded. */
  readonly imports: readonly Import[];
  /** The names whose meaning is known, in the order of the source. */
  mentions(): readonly Mention[];
  /** What could be named at an offset, innermost first and without what is hidden. */
  scopeAt(offset: number): Meaning[];
  /** Nothing unless the offset is where a field's name goes: after `line.`, or at the start of an entry in braces. */
  fieldsAt(offset: number): Fields | undefined;
}

function sourcesUnder(root: File): Source[] {
  const files = new Set([root]);
  for (const { imports } of files) for (const { file } of imports) files.add(file);
  return Array.from(files, ({ module }) => module.source);
}

/** A declaration that does not parse has no tree, so any earlier name in it may be a local one. */
function guessedLocals({ source, start }: Span, offset: number): Meaning[] {
  const text = source.text.slice(start, offset);
  return highlight({ name: source.name, text })
    .filter(({ kind, span }) => kind === "name" && span.end < text.length)
    .map(({ span }) => meaning("local", text.slice(span.start, span.end).normalize("NFC"), undefined))
    .filter(({ name }) => name !== "_");
}

function scopeAt(
  offset: number,
  module: Module,
  file: Inferred,
  meanings: Meanings,
  { locals, annotations }: Mentions,
): Meaning[] {
  const { values, constructors, types, aliases } = file.visible;
  // The space after a term is where the term would go on.
  const at = module.source.text.slice(0, offset).trimEnd().length;
  const around = module.declarations.findLast(({ span }) => span.start < at && at <= span.end);
  const inside =
    around && !(at === around.span.end && module.source.text[at - 1] === "." && around.kind !== "broken");
  const typeNames = [
    ...[...types.values(), ...aliases.values()].map(([declared]) => meanings.type(declared)),
    ...meanings.builtIn.values(),
  ];
  if (inside && ["signature", "data", "alias", "foreign"].includes(around.kind)) return typeNames;
  if (annotations.some(({ start, end }) => start <= offset && at <= end)) return typeNames;

  const innermostFirst = [
    ...locals
      .filter(({ from, to }) => from <= at && at <= to)
      .map(({ meaning }) => meaning)
      .reverse(),
    ...Array.from(values.values(), ([definition]) => meanings.definition(definition)),
    ...Array.from(constructors.values(), ([tag]) => meanings.tag(tag)),
    ...(around?.kind === "broken" ? guessedLocals(around.span, offset) : []),
  ];
  const visible = new Map<string, Meaning>();
  for (const one of innermostFirst) if (!visible.has(one.name)) visible.set(one.name, one);
  return inside && around.kind === "definition" ? [...visible.values()] : [...visible.values(), ...typeNames];
}

/** A second analysis sees the files that the first one saw. */
function remembering(load: Loader): Loader {
  const answers = new Map<string, ReturnType<Loader>>();
  return (path, importer) => {
    const key = JSON.stringify([path, importer.name]);
    const answer = answers.get(key) ?? load(path, importer);
    answers.set(key, answer);
    return answer;
  };
}

/**
 * Checks a source as `check` does, and keeps what was learnt about its names. The `modules` of an earlier
 * survey spare it the parsing of what has not changed.
 */
export function survey(source: Source, load?: Loader, earlier?: readonly Module[]): Survey {
  const loadOnce = load && remembering(load);
  const { program, diagnostics, analysis, files } = analyse(source, loadOnce, undefined, earlier);
  const modules = Array.from(files.keys(), ({ module }) => module);
  const [{ module, imports }, file] = [...files][files.size - 1];
  const meanings = new Meanings(files.values(), analysis);
  let found: Mentions | undefined;
  const mentions = (): Mentions => {
    found ??= new Mentions(file, meanings, analysis);
    return found;
  };
  return {
    program,
    diagnostics,
    module,
    modules,
    imports: imports.map(({ span, file }) => ({ span, sources: sourcesUnder(file) })),
    mentions: () => mentions().all,
    scopeAt: (offset) => scopeAt(offset, module, file, meanings, mentions()),
    fieldsAt: (offset) =>
      fieldsAt(offset, module, (text) => analyse({ name: source.name, text }, loadOnce, undefined, modules)),
  };
}
