// Node's hooks for `require`.
import { readFileSync } from "node:fs";
import Module, { isBuiltin } from "node:module";
import { isAbsolute } from "node:path";
import { type Compilable, hookCompile } from "../../hooks/rewrite.js";
import { afterChanges, withOwnBuiltIns } from "../built-ins.js";
import { EMITTER } from "./emit.js";
import { isTypeScript, noteLookedAt } from "./paths.js";
import { resolveFirst, resolveLoosely } from "./resolve.js";
import { loadedSources, sourceOf } from "./sources.js";
import { refuseVitest } from "./special.js";

/** The parts of Node's CommonJS loader that every tool which transforms code relies on. */
interface Loader {
  _resolveFilename(request: string, parent: NodeJS.Module | undefined, ...rest: unknown[]): string;
  readonly _extensions: object;
}

/** The ES modules that were required before anything had imported them, and that import others. */
export const requiredModules = new Set<string>();

export function hookRequire(): void {
  const loader = Module as unknown as Loader;
  const { _resolveFilename } = loader;
  const resolve: Loader["_resolveFilename"] = function (this: Loader, request, parent, ...rest) {
    const importer = isBuiltin(request) ? undefined : parent?.filename;
    if (!importer || request === EMITTER) return _resolveFilename.call(this, request, parent, ...rest);
    refuseVitest(request, importer);
    try {
      const path =
        resolveFirst(request, importer, "require") ?? _resolveFilename.call(this, request, parent, ...rest);
      if (isAbsolute(path)) noteLookedAt(path);
      return path;
    } catch (error) {
      // TypeScript's `require` may have been written as `import`.
      const found =
        resolveLoosely(request, importer, "require") ??
        (isTypeScript(importer) && resolveLoosely(request, importer, "import"));
      if (found) return found;
      throw error;
    }
  };
  loader._resolveFilename = function (...args) {
    return withOwnBuiltIns(() => resolve.apply(this, args));
  };

  hookCompile((text, path, run) => {
    if (path === EMITTER) return run(text, undefined);
    // In Node 20, what a required ES module imports passes no hooks. So TypeScript is required as CommonJS, unless
    // it has been imported, and then that instance is used.
    const isImported = loadedSources().get(path)?.format === "module";
    const { code, format, links } = afterChanges(() =>
      sourceOf(path, text, isTypeScript(path) && !isImported ? "commonjs" : undefined),
    );
    if (format === "module" && !isImported && links.wanted.length + links.stars.length > 0)
      requiredModules.add(path);
    try {
      return run(code, format === "module" ? format : undefined);
    } catch (error) {
      const isRefused = String((error as NodeJS.ErrnoException | undefined)?.code).startsWith("ERR_REQUIRE_");
      if (!isRefused || !isImported || !isTypeScript(path)) throw error;
      return run(sourceOf(path, text, "commonjs").code, undefined);
    }
  });

  // Node tries the enumerable ones on a path that has no extension, which must find what it did.
  const value = (module: Compilable, path: string): unknown =>
    module._compile(readFileSync(path, "utf8"), path);
  for (const extension of [".ts", ".tsx", ".cts", ".mts", ".jsx"])
    Object.defineProperty(loader._extensions, extension, {
      value,
      enumerable: false,
      writable: true,
      configurable: true,
    });
}
