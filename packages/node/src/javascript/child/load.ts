// Loads a program's imports, and finds each one's export.
import { installProbes } from "@pun-lang/instrument";
import { layoutOf } from "@pun-lang/interpreter/internal";
import type { Type } from "@pun-lang/types";
import { afterChanges, withOwnBuiltIns } from "../built-ins.js";
import { adviceAfter, loadModule, type Namespace } from "../loader/loader.js";
import type { LoadError } from "../loader/paths.js";
import { loadedSources, mistakeIn } from "../loader/sources.js";
import { type Import, type ImportFailure, type LoadReply, type Trouble, USE_VITEST } from "../protocol.js";
import type { WireType } from "../type-table.js";
import type { Callable } from "./call.js";
import { exportOf } from "./exports.js";
import { literals, reached } from "./survey.js";
import { awaited, settle } from "./tests.js";
import { interruption, troubleOf } from "./trouble.js";

type Cause = Pick<ImportFailure, "title" | "hint" | "stack">;

const probes = installProbes();

function causeOf({ kind, name, message, stack, inner = [] }: Trouble, error?: unknown): Cause {
  if (kind === "needs vitest") return { title: message, hint: USE_VITEST, stack };
  if (kind === "exited") return { title: `it called ${message}`, stack };
  if (kind === "unsettled") return { title: "it waits for a promise that nothing is left to settle" };
  const { explanation } = Object(error) as Partial<LoadError>;
  if (typeof explanation === "string") return { title: explanation };
  // The engine's own syntax errors do not say where they are.
  const { path = "", unparsed } = [...loadedSources().values()].findLast((file) => file.unparsed?.line) ?? {};
  if (unparsed && name === "SyntaxError" && !/JSON|export named/.test(message))
    return { title: mistakeIn(path, unparsed) };
  // Node adds the chain of modules that required a missing one.
  const title = [name, message.replace(/\nRequire stack:.*/s, "")].filter(Boolean).join(": ");
  return { title: [title, ...inner].join("\n  "), stack };
}

async function tryToLoad(path: string, importer: string): Promise<Namespace | Cause> {
  probes.begin(Number.POSITIVE_INFINITY, false);
  const module = await awaited(loadModule(path, importer)).catch((error) =>
    afterChanges(() => causeOf(troubleOf(error), error)),
  );
  await settle(0);
  return afterChanges(() => {
    probes.end();
    probes.report({ branch: (key) => reached.loading.add(key), comparison() {} });
    const stray = interruption();
    return stray && (stray.kind === "exited" || !("title" in module)) ? causeOf(stray) : module;
  });
}

interface Loaded {
  readonly callables: Callable[];
  readonly reply: LoadReply;
}

const keyOf = ({ importer, path }: Import): string => `${importer}\0${path}`;

export async function load(
  imports: readonly Import[],
  read: (type: WireType) => Type,
  starting: (index: number) => void,
): Promise<Loaded> {
  const modules: Record<string, Namespace | Cause> = Object.create(null);
  for (let index = 0; index < imports.length; index++) {
    const one = imports[index];
    if (keyOf(one) in modules) continue;
    withOwnBuiltIns(() => starting(index));
    modules[keyOf(one)] = await tryToLoad(one.path, one.importer);
  }
  return withOwnBuiltIns(() => findExports(imports, modules, read));
}

function findExports(
  imports: readonly Import[],
  modules: Readonly<Record<string, Namespace | Cause>>,
  read: (type: WireType) => Type,
): Loaded {
  const callables: Callable[] = [];
  const problems: ImportFailure[] = [];
  for (const [index, one] of imports.entries()) {
    const { path, exported, parameters, result } = one;
    const module = modules[keyOf(one)];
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
      callables[index] = { ...found, parameters: parameters?.map(layout), result: layout(result), calls: 0 };
    }
  }
  const advice = adviceAfter(problems.some(({ of }) => of === "module"));
  return { callables, reply: { problems, literals: literals(), advice } };
}
