// Node's hooks for `import`. Node itself still links and runs the modules.
import { readFileSync } from "node:fs";
import { isBuiltin, type LoadHook, type ResolveFnOutput, type ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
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

async function locate(specifier: string, importer: string, byNode: () => unknown): Promise<ResolveFnOutput> {
  const at = (path: string): ResolveFnOutput => {
    const suffix = path.includes("?") ? "" : (/\?.*/.exec(specifier)?.[0] ?? "");
    return { url: pathToFileURL(path).href + suffix, shortCircuit: true };
  };
  const first = isBuiltin(specifier) ? undefined : resolveFirst(specifier, importer, "import");
  if (first) return at(first);
  try {
    if (specifier.startsWith("node:") && !isBuiltin(specifier))
      throw new LoadError(`No such built-in module: ${specifier}`, "ERR_UNKNOWN_BUILTIN_MODULE");
    return (await byNode()) as ResolveFnOutput;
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

export const resolve: ResolveHook = async (written, context, next) => {
  const isEntry = written.startsWith(ENTRY);
  const [specifier, parentURL = ""]: [string, string?] = isEntry
    ? JSON.parse(written.slice(ENTRY.length))
    : [written, context.parentURL];
  if (!parentURL.startsWith("file:") || facades.has(parentURL)) return next(specifier, context);
  const importer = fileURLToPath(parentURL);
  refuseVitest(specifier, importer);
  const found = await locate(specifier, importer, () => next(specifier, { ...context, parentURL }));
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
};

function keysIn(path: string): string[] {
  try {
    return Object.keys(JSON.parse(readFileSync(path, "utf8"))).filter((key) => /^\D/.test(key));
  } catch {
    // `require` says what is wrong.
    return [];
  }
}

export const load: LoadHook = (url, context, next) => {
  const module = (source: string): ReturnType<LoadHook> => ({ format: "module", source, shortCircuit: true });
  const facade = facades.get(url);
  if (facade !== undefined) return module(facade);
  if (!url.startsWith("file:") || url.endsWith(".wasm")) return next(url, context);
  const path = fileURLToPath(url);
  if (formatOf(path) === "module") return module(sourceOf(path).code);
  if (isTypeScript(path)) return module(commonJsFacade(path, exportsOf(path), true));
  if (path.endsWith(".json") && context.importAttributes.type) return next(url, context);
  if (/\.(?:json|node)$/.test(path)) return module(commonJsFacade(path, keysIn(path), false));
  // Without a source, Node hands the file to `require`.
  return { format: "commonjs", shortCircuit: true };
};
