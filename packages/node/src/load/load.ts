import { format, placeOf, type Source } from "@pun-lang/syntax";
import type { Program } from "@pun-lang/types";
import { typedImports } from "../declared/typed-imports.js";
import { isFolder } from "../files/paths.js";
import { loadJavaScript } from "../javascript/imported.js";
import { disk, loaderFor, readSource } from "./imports.js";
import { type Message, problemMessage } from "./message.js";
import { render } from "./render.js";
import { type Snapshot, takeSnapshot } from "./snapshot.js";

export interface Loaded {
  /** Absent if there are errors. */
  readonly snapshot?: Snapshot | undefined;
  readonly messages: readonly Message[];
  readonly properties: readonly { readonly name: string; readonly line: number }[];
  /** Of the values, constructors and types in scope. */
  readonly names: readonly string[];
  /** Of those types' fields. */
  readonly labels: readonly string[];
  /** Every path that was tried, the file's own included. */
  readonly paths: readonly string[];
  /** The imported functions that may have types in TypeScript, as indices into the program's `foreign`. */
  readonly typedImports?: readonly number[];
}

const unreadable = (path: string, problem: string): Message[] => [
  problemMessage(path, `Cannot read ${path}: ${problem}`),
];

function namesIn(program: Program | undefined): Pick<Loaded, "names" | "labels"> {
  if (program === undefined) return { names: [], labels: [] };
  const { values, constructors, types, aliases } = program.scope;
  const tags = [...types.values()].flat().flatMap((data) => data.constructors);
  return {
    names: [...new Set([values, constructors, types, aliases].flatMap((table) => [...table.keys()]))],
    labels: [...new Set(tags.flatMap(({ labels }) => labels ?? []))],
  };
}

export interface LoadOptions {
  readonly within?: Snapshot | undefined;
  /** Whether to run the JavaScript that it imports, and so find what is wrong with that. */
  readonly runs?: boolean;
}

/** Checks the file at a path, or a source that is given. */
export function load(what: string | Source, { within, runs = false }: LoadOptions = {}): Loaded {
  const root = typeof what === "string" ? readSource(what) : what;
  const paths = new Set(typeof what === "string" ? [what] : []);
  if ("problem" in root)
    return {
      messages: unreadable(String(what), root.problem),
      properties: [],
      ...namesIn(undefined),
      paths: [...paths],
    };
  const warnings: Message[] = [];
  const loader = loaderFor(root, {
    ...disk(paths),
    warn: ({ name }, title) => warnings.push(problemMessage(name, title, "warning")),
  });
  const { program, diagnostics, snapshot } = takeSnapshot(root, loader, within);
  const imported = program && runs ? loadJavaScript(program) : { diagnostics: [], paths: [] };
  return {
    snapshot: imported.diagnostics.length === 0 ? snapshot : undefined,
    messages: [...warnings, ...render([...imported.diagnostics, ...diagnostics])],
    properties: program?.properties.map(({ name, span }) => ({ name, line: placeOf(span).line })) ?? [],
    ...namesIn(program),
    // Resolving looks at every folder up to the root, and a change in those is no change to the program.
    paths: [...paths, ...imported.paths.filter((path) => !isFolder(path))],
    typedImports: program && runs ? typedImports(program.foreign, imported.paths) : [],
  };
}

/** `text` is absent if the file has errors, or is formatted already. */
export function formatFile(path: string): { readonly text?: string; readonly messages: readonly Message[] } {
  const source = readSource(path);
  if ("problem" in source) return { messages: unreadable(path, source.problem) };
  const result = format(source);
  if (!result.ok) return { messages: render(result.diagnostics) };
  return result.value === source.text ? { messages: [] } : { text: result.value, messages: [] };
}
