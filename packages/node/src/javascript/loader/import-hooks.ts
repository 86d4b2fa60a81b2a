// Node's hooks for `import`. Node itself still links and runs the modules.
import { readFileSync } from "node:fs";
import {
  isBuiltin,
  type LoadHook,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHook,
  type ResolveHookContext,
} from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isRequire, type SyncHooks } from "../../hooks/register.js";
import { afterChanges, withOwnBuiltIns } from "../built-ins.js";
import { commonJsFacade, exportsOf, facadeFor } from "./facade.js";
import { isTypeScript, LoadError, noteLookedAt, shownPath } from "./paths.js";
import { isPath, resolveFirst, resolveLoosely } from "./resolve.js";
import { formatOf, prefersCommonJs, sourceOf } from "./sources.js";
import { ENTRY, refuseVitest } from "./special.js";

export { connect as initialize } from "./sources.js";

/** Their sources, by URL. */
const facades = new Map<string, string>();

function causeOf(specifier: string, { code, message }: NodeJS.ErrnoException): string {
  if (code === "ERR_UNKNOWN_BUILTIN_MODULE") return "this Node has no such module";
  if (code === "ERR_PACKAGE_PATH_NOT_EXPORTED") return "that path is not exported by its package";
  if (code !== "ERR_MODULE_NOT_FOUND" && code !== "ERR_UNSUPPORTED_DIR_IMPORT") return message.split("\n")[0];
  const lacksPackage = !isPath(specifier) && message.startsWith("Cannot find package");
  return lacksPackage ? "no such package is installed" : "there is no such file";
}

/** It yields each question for Node, whose answer comes at once or later, by the kind of hook. */
type Resolving = Generator<[string, ResolveHookContext], ResolveFnOutput, ResolveFnOutput>;

function* locate(specifier: string, importer: string, context: ResolveHookContext): Resolving {
  const at = (path: string): ResolveFnOutput => {
    const suffix = path.includes("?") ? "" : (/\?.*/.exec(specifier)?.[0] ?? "");
    return { url: pathToFileURL(path).href + suffix, shortCircuit: true };
  };
  const first = isBuiltin(specifier) ? undefined : resolveFirst(specifier, importer, "import");
  if (first) return at(first);
  try {
    if (specifier.startsWith("node:") && !isBuiltin(specifier))
      throw new LoadError(`No such built-in module: ${specifier}`, "ERR_UNKNOWN_BUILTIN_MODULE");
    return yield [specifier, context];
  } catch (error) {
    const found = resolveLoosely(specifier, importer, "import");
    if (found) return at(found);
    const cause = causeOf(specifier, error as Error);
    const explanation = `${shownPath(importer)} imports "${specifier}", but ${cause}`;
    // `import.meta.resolve` would answer with the `url` of a file that is missing.
    const isEntry = importer.endsWith(".pun");
    throw Object.assign(error as Error, isEntry ? { explanation: cause, url: undefined } : { explanation });
  }
}

function* resolving(written: string, context: ResolveHookContext): Resolving {
  const isEntry = written.startsWith(ENTRY);
  const [specifier, parentURL = ""]: [string, string?] = isEntry
    ? JSON.parse(written.slice(ENTRY.length))
    : [written, context.parentURL];
  if (!parentURL.startsWith("file:") || facades.has(parentURL)) return yield [specifier, context];
  const importer = fileURLToPath(parentURL);
  refuseVitest(specifier, importer);
  const found = yield* locate(specifier, importer, { ...context, parentURL });
  const isFile = found.url.startsWith("file:");
  if (!isFile && !isBuiltin(found.url)) return found;
  const path = isFile ? fileURLToPath(found.url) : found.url;
  if (isFile) noteLookedAt(path);
  // Each thread that compiles TypeScript has to load the emitter, so one should do it all.
  if (isEntry && isTypeScript(path) && !prefersCommonJs(path)) sourceOf(path);
  const source = found.url.includes("?") ? undefined : facadeFor(specifier, importer, path);
  if (source === undefined) return found;
  const url = `${isFile ? found.url : pathToFileURL(importer)}?facade=${facades.size}`;
  facades.set(url, source);
  return { url, shortCircuit: true };
}

function keysIn(path: string): string[] {
  try {
    return Object.keys(JSON.parse(readFileSync(path, "utf8"))).filter((key) => /^\D/.test(key));
  } catch {
    // `require` says what is wrong.
    return [];
  }
}

/** Gives the source of an ES module, or says who is to load the file. */
function loading(url: string, context: LoadHookContext): { source: string } | "node" | "require" {
  const facade = facades.get(url);
  if (facade !== undefined) return { source: facade };
  if (!url.startsWith("file:") || url.endsWith(".wasm")) return "node";
  const path = fileURLToPath(url);
  if (formatOf(path) === "module") return { source: sourceOf(path).code };
  if (isTypeScript(path)) return { source: commonJsFacade(path, exportsOf(path), true) };
  if (path.endsWith(".json") && context.importAttributes.type) return "node";
  return /\.(?:json|node)$/.test(path) ? { source: commonJsFacade(path, keysIn(path), false) } : "require";
}

export const resolve: ResolveHook = async (written, context, next) => {
  const steps = resolving(written, context);
  let step = steps.next();
  while (!step.done)
    step = await Promise.resolve(next(...step.value)).then(
      (found) => steps.next(found),
      (error) => steps.throw(error),
    );
  return step.value;
};

export const load: LoadHook = (url, context, next) => {
  const how = loading(url, context);
  if (how === "node") return next(url, context);
  // Without a source, Node hands the file to `require`.
  return {
    ...(how === "require" ? { format: "commonjs" } : { format: "module", ...how }),
    shortCircuit: true,
  };
};

/** They pass over `require`, which has hooks of its own. */
export const SYNC_HOOKS: SyncHooks = {
  resolve: (written, context, next) =>
    withOwnBuiltIns(() => {
      if (isRequire(context)) return next(written, context);
      const steps = resolving(written, context);
      let step = steps.next();
      while (!step.done) {
        let found: ResolveFnOutput;
        try {
          found = next(...step.value);
        } catch (error) {
          step = steps.throw(error);
          continue;
        }
        step = steps.next(found);
      }
      return step.value;
    }),
  load(url, context, next) {
    const how = afterChanges(() => (isRequire(context) ? "node" : loading(url, context)));
    if (how === "node") return next(url, context);
    return how === "require"
      ? next(url, { ...context, format: "commonjs" })
      : { format: "module", ...how, shortCircuit: true };
  },
};
