// Chooses the tsconfig.json for a file, and turns its options into those that pun reads types with.
import { existsSync, readdirSync } from "node:fs";
import { dirname } from "node:path";
import {
  type API,
  JsxEmit,
  ModuleKind,
  ModuleResolutionKind,
  type ParsedCommandLine,
  type RawCompilerOptions,
  ScriptTarget,
} from "typescript/sync";
import { foldersAbove, normalize } from "./paths.js";

export interface Config {
  readonly options: RawCompilerOptions;
  /** The files that it includes. */
  readonly files: readonly string[];
  /** The configuration files that were read to find it. */
  readonly sources: readonly string[];
}

interface Parsed extends ParsedCommandLine {
  readonly path: string;
}

export class Configs {
  private readonly parsed = new Map<string, Parsed>();

  constructor(private readonly api: API) {}

  /** The nearest that includes the file. Test files are often left out, and then take the largest that is near. */
  of(file: string): Config {
    const candidates = foldersAbove(file)
      .map(configsIn)
      .find((paths) => paths.length > 0);
    const all = new Map<string, Parsed>();
    const add = (path: string): void => {
      if (all.has(path) || !existsSync(path)) return;
      const parsed = this.parse(path);
      all.set(path, parsed);
      for (const { path: to } of parsed.projectReferences ?? [])
        add(to.endsWith(".json") ? to : `${to}/tsconfig.json`);
    };
    for (const path of candidates ?? []) add(path);
    const configs = [...all.values()];
    const chosen =
      configs.find(({ fileNames }) => fileNames.some((name) => name === file)) ??
      configs.toSorted((a, b) => b.fileNames.length - a.fileNames.length)[0];
    return {
      options: chosen?.options ?? {},
      files: chosen?.fileNames ?? [],
      sources: [...new Set([...all.keys(), ...(chosen ? this.extendedBy(chosen.path) : [])])],
    };
  }

  private parse(path: string): Parsed {
    const parsed = this.parsed.get(path) ?? { ...this.api.parseConfigFile(path), path };
    this.parsed.set(path, parsed);
    return parsed;
  }

  /** The chain of `extends`, as far as it has relative paths. The rest changes only with an install. */
  private extendedBy(path: string, found = new Set<string>()): Set<string> {
    const { config } = this.api.readConfigFile(path);
    const bases = typeof config === "object" && config !== null && "extends" in config ? config.extends : [];
    for (const base of [bases].flat()) {
      if (typeof base !== "string" || !base.startsWith(".")) continue;
      const target = normalize(dirname(path), base.endsWith(".json") ? base : `${base}.json`);
      if (!found.has(target) && existsSync(target)) this.extendedBy(target, found.add(target));
    }
    return found;
  }
}

/** A folder's main configuration, and then the likes of `tsconfig.test.json` beside it. */
function configsIn(folder: string): string[] {
  const main = ["tsconfig.json", "jsconfig.json"].find((name) => existsSync(normalize(folder, name)));
  if (main === undefined) return [];
  const others = readdirSync(folder).filter((name) => /^tsconfig\..+\.json$/.test(name));
  return [main, ...others.sort()].map((name) => normalize(folder, name));
}

/** TypeScript 7 has no `baseUrl`, but `paths` can say the same. */
function pathsOf({ baseUrl, paths }: RawCompilerOptions): RawCompilerOptions["paths"] {
  if (baseUrl === undefined) return paths;
  const patterns = Object.entries({ "*": ["*"], ...paths });
  return Object.fromEntries(
    patterns.map(([pattern, targets]) => [pattern, (targets ?? []).map((to) => normalize(baseUrl, to))]),
  );
}

/** Strict, and with imports resolved as leniently as vite does. `isWide` adds each global that could be meant. */
export function readingOptions(options: RawCompilerOptions, isWide: boolean): RawCompilerOptions {
  const { lib, types, module, moduleResolution, customConditions = [] } = options;
  const isForNode =
    moduleResolution === ModuleResolutionKind.Node16 ||
    moduleResolution === ModuleResolutionKind.NodeNext ||
    (module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext);
  return {
    ...options,
    strict: true,
    strictNullChecks: true,
    strictFunctionTypes: true,
    strictBindCallApply: true,
    noImplicitAny: true,
    target: ScriptTarget.ESNext,
    lib: [...(lib ?? []), "lib.esnext.d.ts", ...(lib === undefined || isWide ? ["lib.dom.d.ts"] : [])],
    noLib: false,
    libReplacement: false,
    types: types === undefined || isWide ? [...(types ?? []), "*"] : types,
    module: ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    customConditions: isForNode ? [...customConditions, "node"] : customConditions,
    resolvePackageJsonExports: true,
    resolvePackageJsonImports: true,
    resolveJsonModule: true,
    noResolve: false,
    traceResolution: false,
    baseUrl: undefined,
    paths: pathsOf(options),
    allowJs: true,
    jsx: options.jsx ?? JsxEmit.Preserve,
    noEmit: true,
  };
}
