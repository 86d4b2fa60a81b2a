// Loads ES modules and CommonJS with their probes. Unlike Node's own loader it can load them afresh, and it needs
// no thread for hooks. Linking, cycles and top-level `await` are still the engine's.
import { readFileSync } from "node:fs";
import Module, { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { SourceTextModule, SyntheticModule, type Module as VmModule } from "node:vm";
import { looked, NotFound, packageTypeOf, resolve } from "./resolve.js";
import { loadedSource, mistakeIn, type SourceFile, shownPath, sourceOf } from "./sources.js";
import { isTypeScript, toCommonJs } from "./strip-types.js";

/** The parts of Node's CommonJS loader that every tool which transforms code relies on. */
interface Loader {
  _resolveFilename(request: string, parent: NodeJS.Module | undefined, ...rest: unknown[]): string;
  readonly _extensions: Record<string, (module: Compilable, path: string) => void>;
  readonly prototype: Compilable;
}

interface Compilable {
  _compile(text: string, path: string, ...rest: unknown[]): unknown;
}

type Exports = Readonly<Record<string, unknown>>;

const require = createRequire(__filename);
const isOurs = (path: string): boolean => dirname(path) === __dirname;
const codeOf = ({ instrumented, stripped }: SourceFile): string => instrumented?.code ?? stripped;
const isObject = (value: unknown): value is Exports => Object(value) === value;

export function hookCommonJs(): void {
  const loader = Module as unknown as Loader;
  const { _resolveFilename } = loader;
  const { _compile } = loader.prototype;
  loader._resolveFilename = function (request, parent, ...rest) {
    try {
      const path = _resolveFilename.call(this, request, parent, ...rest);
      if (isAbsolute(path) && !isOurs(path)) looked.add(path);
      return path;
    } catch (error) {
      try {
        return resolve(request, parent?.filename ?? "", "require");
      } catch {
        throw error;
      }
    }
  };
  loader.prototype._compile = function (text, path, ...rest) {
    if (isOurs(path)) return _compile.call(this, text, path, ...rest);
    const file = sourceOf(path, text);
    // Versions of Node differ in what the further arguments mean. Without them, all take the text for CommonJS.
    if (file.format === "commonjs") return withMistake(path, () => _compile.call(this, codeOf(file), path));
    return isTypeScript(path)
      ? _compile.call(this, toCommonJs(codeOf(file)), path)
      : _compile.call(this, codeOf(file), path, ...rest);
  };
  for (const extension of [".ts", ".tsx", ".cts", ".mts", ".jsx"])
    loader._extensions[extension] = (module, path) => void module._compile(readFileSync(path, "utf8"), path);
}

/** The engine's own syntax errors do not say where they are. */
function withMistake<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw (error instanceof SyntaxError && mistakeIn(path)) || error;
  }
}

/** TypeScript that is compiled to CommonJS may use these beside `import`. */
function commonJsNames({ path, stripped }: SourceFile): string {
  if (!isTypeScript(path) || packageTypeOf(path) === "module") return "";
  const values = {
    require: "import.meta.require",
    __dirname: "import.meta.dirname",
    __filename: "import.meta.filename",
  };
  const isFree = (name: string): boolean =>
    stripped.includes(name) && !new RegExp(`\\b(?:const|let|var|function|as)\\s+${name}\\b`).test(stripped);
  return Object.entries(values)
    .map(([name, value]) => (isFree(name) ? `var ${name} = ${value};` : ""))
    .join("");
}

/** What an import of a module sees. */
export interface Namespace {
  readonly exports: Exports;
  readonly isCommonJs: boolean;
}

let latest: Modules | undefined;

export const importFrom =
  (importer: string) =>
  async (specifier: string): Promise<unknown> =>
    (await latest?.importLate(String(specifier), importer))?.namespace;

/** One instance of each module. */
export class Modules {
  private readonly known = new Map<string, VmModule>();
  private readonly behind = new Map<VmModule, VmModule>();
  /** Two imports must not link a module that they share at the same time. */
  private linking: Promise<unknown> = Promise.resolve();

  constructor() {
    latest = this;
    for (const path of Object.keys(require.cache))
      if (!isOurs(path) && !path.endsWith(".node")) delete require.cache[path];
  }

  private locate(specifier: string, importer: string): { readonly path: string; readonly file?: SourceFile } {
    if (isBuiltin(specifier)) return { path: specifier };
    if (specifier.startsWith("node:")) throw new NotFound("this Node has no such module");
    const path = resolve(specifier, importer, "import");
    const file = /\.(?:json|node)$/.test(path) ? undefined : sourceOf(path);
    return file?.format === "module" ? { path, file } : { path };
  }

  private compile(file: SourceFile): VmModule {
    const { path } = file;
    const code = codeOf(file).replace(/^#!.*/, "");
    const compile = (): VmModule =>
      new SourceTextModule(commonJsNames(file) + code, {
        identifier: path,
        initializeImportMeta(meta) {
          const urlOf = (specifier: string): string =>
            isBuiltin(specifier) ? specifier : pathToFileURL(resolve(specifier, path, "import")).href;
          Object.assign(meta, {
            url: pathToFileURL(path).href,
            filename: path,
            dirname: dirname(path),
            resolve: urlOf,
          });
          Object.defineProperty(meta, "require", { value: createRequire(path) });
        },
        importModuleDynamically: (specifier: string) => this.importLate(specifier, path) as never,
      });
    return withMistake(path, compile);
  }

  /** Code that TypeScript would compile to CommonJS takes `exports.default` for the default, where Node takes all. */
  private wrapped(path: string, unwraps: boolean): VmModule {
    const exports: unknown = require(path);
    const names = isObject(exports)
      ? Object.getOwnPropertyNames(exports).filter(
          (name) =>
            name !== "default" && !(typeof exports === "function" && ["arguments", "caller"].includes(name)),
        )
      : [];
    const module: SyntheticModule = new SyntheticModule(["default", ...names], () => {
      module.setExport(
        "default",
        unwraps && (exports as Exports)?.__esModule ? (exports as Exports).default : exports,
      );
      for (const name of names) {
        try {
          module.setExport(name, (exports as Exports)[name]);
        } catch {
          // As in Node, an export whose getter throws is undefined.
        }
      }
    });
    return module;
  }

  private imported(specifier: string, importer: string): VmModule {
    let located: ReturnType<Modules["locate"]>;
    try {
      located = this.locate(specifier, importer);
    } catch (error) {
      throw error instanceof NotFound
        ? new NotFound(`${shownPath(importer)} imports "${specifier}", but ${error.message}`)
        : error;
    }
    const { path, file } = located;
    const unwraps = !file && isTypeScript(importer) && packageTypeOf(importer) !== "module";
    const module = this.instance(`${unwraps}:${path}`, () =>
      file ? this.compile(file) : this.wrapped(path, unwraps),
    );
    const passedOn = isTypeScript(importer) ? loadedSource(importer)?.links?.passedOn.get(specifier) : [];
    const types = [...new Set(passedOn)].filter(
      (name) => name !== "default" && !this.provides(specifier, importer, name),
    );
    if (types.length === 0) return module;
    const hasDefault = file?.links?.exports.has("default") ?? true;
    return this.instance(`${importer}\0${specifier}`, () => this.withTypes(module, types, hasDefault));
  }

  /** Also true if it cannot be told. */
  private provides(specifier: string, importer: string, name: string, seen = new Set<string>()): boolean {
    const { path, file } = this.locate(specifier, importer);
    if (seen.size === seen.add(path).size) return false;
    if (file === undefined) return name in Object(require(path));
    const { links } = file;
    return (
      !links || links.exports.has(name) || links.stars.some((star) => this.provides(star, path, name, seen))
    );
  }

  /** The module, with an undefined export for each of the types. */
  private withTypes(module: VmModule, types: readonly string[], hasDefault: boolean): VmModule {
    const names = types.map((name) => `type as ${JSON.stringify(name)}`);
    const text = `export * from "";${hasDefault ? 'export { default } from "";' : ""}let type;export { ${names} };`;
    const front = new SourceTextModule(text);
    this.behind.set(front, module);
    return front;
  }

  async importLate(specifier: string, importer: string): Promise<VmModule> {
    return this.evaluated(this.imported(specifier, importer));
  }

  private instance(key: string, make: () => VmModule): VmModule {
    const module = this.known.get(key) ?? make();
    this.known.set(key, module);
    return module;
  }

  private async evaluated(module: VmModule): Promise<VmModule> {
    const link = (): unknown =>
      module.status === "unlinked" &&
      module.link((specifier, from) => this.behind.get(from) ?? this.imported(specifier, from.identifier));
    const linked = this.linking.then(link, link);
    this.linking = linked;
    await linked;
    // A module that is being evaluated may import itself, and then cannot be waited for.
    if (module.status !== "evaluating") await module.evaluate();
    return module;
  }

  async load(specifier: string, importer: string): Promise<Namespace> {
    const { path, file } = this.locate(specifier, importer);
    if (file === undefined) return { exports: require(path), isCommonJs: true };
    const { namespace } = await this.evaluated(this.instance(`false:${path}`, () => this.compile(file)));
    return { exports: namespace as Exports, isCommonJs: false };
  }
}
