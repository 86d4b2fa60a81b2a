// Loads a program's imports, and finds each one's export.
import { layoutOf } from "@pun-lang/interpreter/internal";
import type { Type } from "@pun-lang/types";
import type { Import, LoadReply, Problem } from "../protocol.js";
import type { WireType } from "../type-table.js";
import { type Callable, troubleOf } from "./call.js";
import { exited, prepare, settled } from "./confine.js";
import { exportOf } from "./exports.js";
import { Modules, type Namespace } from "./modules.js";
import { begin, keepReached } from "./probes.js";
import { looked, NotFound } from "./resolve.js";
import { isOwn, literals, SourceError } from "./sources.js";

function causeOf(error: unknown): Pick<Problem, "title" | "stack"> {
  if (error instanceof NotFound || error instanceof SourceError) return { title: error.message };
  const { kind, name, message, stack } = troubleOf(error);
  if (kind === "exited") return { title: `it called ${message}`, stack };
  if (kind === "unsettled") return { title: "it waits for a promise that nothing is left to settle" };
  // Node adds the chain of modules that required a missing one.
  return { title: [name, message.replace(/\nRequire stack:.*/s, "")].filter(Boolean).join(": "), stack };
}

export async function load(
  imports: readonly Import[],
  read: (type: WireType) => Type,
  starting: (index: number) => void,
): Promise<{ callables: Callable[]; reply: LoadReply }> {
  const modules = new Modules();
  const loaded = new Map<string, Namespace | Pick<Problem, "title" | "stack">>();
  const callables: Callable[] = [];
  const problems: Problem[] = [];
  for (const [index, { path, importer, exported, parameters, result }] of imports.entries()) {
    const key = `${importer}\0${path}`;
    if (!loaded.has(key)) {
      starting(index);
      prepare(false);
      begin(Number.POSITIVE_INFINITY, false);
      const module = await settled(modules.load(path, importer)).catch(causeOf);
      keepReached();
      loaded.set(key, exited() ? causeOf(undefined) : module);
    }
    const module = loaded.get(key) as Namespace | Pick<Problem, "title" | "stack">;
    if ("title" in module) {
      problems.push({ index, of: "module", ...module });
      continue;
    }
    const found = exportOf(module, exported);
    const problem = (title: string, hint?: string): unknown =>
      problems.push({ index, of: "export", title, hint });
    if ("hint" in found) problem(`"${path}" has no export \`${exported}\``, found.hint);
    else if (parameters && typeof found.value !== "function")
      problem(`\`${exported}\` is not a function`, "A type without an arrow reads a constant.");
    else if (!parameters && typeof found.value === "function")
      problem(`\`${exported}\` is a function`, "To call it with no arguments, give it the type `unit -> …`.");
    else {
      const layout = (type: WireType): Callable["result"] => layoutOf(read(type), "native");
      callables[index] = { ...found, parameters: parameters?.map(layout), result: layout(result) };
    }
  }
  return { callables, reply: { problems, literals: literals(), paths: [...looked].filter(isOwn) } };
}
