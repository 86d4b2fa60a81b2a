// Lets a function of this thread rewrite each file that Node's own loader runs.
import Module from "node:module";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { hasSoundSyncHooks, hasSyncHooks, isRequire, keepingCommonJs, type Loaded } from "./register.js";
import { registerLast, relayLast } from "./stay-last.js";
import { withoutTypes } from "./strip-types.js";

export interface Rewriter {
  /**
   * It must not throw, and may be handed its own result. Where Node has not yet decided on the format, that is CommonJS
   * unless only a module could be so written.
   */
  rewrite(text: string, path: string, format: "module" | "commonjs" | undefined): string;
  /** Hears of a file that is imported by its full path, as a test runner does for a test. It may have run already. */
  onImported(path: string): void;
  /** Hears of a file that is required, and had run before there were hooks. */
  onRequiredAgain(path: string, parent: string): void;
  /** Hears of an ES module that is required, on a Node where its imports then pass no hook. */
  onImportsHidden(path: string, parent: string): void;
}

/** Every tool that transforms CommonJS relies on this. */
export interface Compilable {
  _compile(text: string, path: string, format?: unknown): unknown;
}

interface Loader {
  _resolveFilename(request: string, parent: NodeJS.Module | undefined, ...rest: unknown[]): string;
  readonly _cache: object;
  readonly prototype: Compilable;
}

const IMPORTS_FILE = /\b(?:import|export)\b[\w\s$,*{}]*\bfrom\s*["'](?!node:)/;

const decoder = new TextDecoder();

const textOf = (source: Loaded["source"]): string =>
  typeof source === "string" ? source : decoder.decode(source ?? undefined);

const loader = Module as unknown as Loader;

type Run = (code: string, format: unknown) => unknown;

/** Hands each file that is required to `hook`, which runs it. */
export function hookCompile(hook: (text: string, path: string, run: Run, format: unknown) => unknown): void {
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (text, path, format) {
    return hook(text, path, (code, as) => _compile.call(this, code, path, as), format);
  };
}

function hookRequire({ rewrite, onRequiredAgain, onImportsHidden }: Rewriter): void {
  let requirer = "";
  hookCompile((text, path, run, format) => {
    const plain = withoutTypes(text, format);
    if (plain === undefined) return run(text, format);
    const known = plain.format === "module" || plain.format === "commonjs" ? plain.format : undefined;
    const code = rewrite(plain.text, path, known);
    if (format === "module" && !hasSyncHooks && IMPORTS_FILE.test(text)) onImportsHidden(path, requirer);
    return run(code, plain.format);
  });
  const early = new Set(Object.keys(loader._cache));
  const { _resolveFilename } = loader;
  loader._resolveFilename = function (request, parent, ...rest) {
    const path = _resolveFilename.call(this, request, parent, ...rest);
    requirer = parent?.filename ?? "";
    if (parent?.filename && early.has(path)) onRequiredAgain(path, parent.filename);
    return path;
  };
}

function hookImport({ rewrite, onImported }: Rewriter): void {
  const rewritten = (url: string, source: Loaded["source"]): string =>
    rewrite(textOf(source), fileURLToPath(url), "module");
  const resolved = (specifier: string, url: string): void => {
    if (url.startsWith("file:") && (specifier.startsWith("file:") || isAbsolute(specifier)))
      onImported(fileURLToPath(url));
  };
  if (hasSyncHooks) {
    registerLast({
      resolve(specifier, context, next) {
        const found = next(specifier, context);
        if (!isRequire(context)) resolved(specifier, found.url);
        return found;
      },
      load(url, context, next) {
        const isSound = hasSoundSyncHooks() || isRequire(context);
        const loaded = isSound ? next(url, context) : keepingCommonJs(url, () => next(url, context));
        if (!loaded.format?.startsWith("module") || !url.startsWith("file:")) return loaded;
        const plain = withoutTypes(textOf(loaded.source), loaded.format);
        return plain ? { ...loaded, format: "module", source: rewritten(url, plain.text) } : loaded;
      },
    });
    return;
  }
  relayLast(resolved, rewritten);
}

export function rewriteModules(rewriter: Rewriter): void {
  hookRequire(rewriter);
  hookImport(rewriter);
}
