// Chooses the tsconfig.json for a file, and turns its options into those that pun reads types with.
import { readdirSync } from "node:fs";
import {
  type API,
  JsxEmit,
  ModuleKind,
  ModuleResolutionKind,
  type ParsedCommandLine,
  type RawCompilerOptions,
  ScriptTarget,
} from "typescript/sync";
import type { Observations } from "./observations.js";
import { foldersAbove, isInPackage, normalize } from "./paths.js";

export interface Config {
  readonly path: string | undefined;
  readonly options: RawCompilerOptions;
  /** The files that it includes. */
  readonly files: readonly string[];
  readonly references: ParsedCommandLine["projectReferences"];
}

interface Parsed extends ParsedCommandLine {
  readonly path: string;
}

export class Configs {
  /** The user's configuration files that have been read, with those that they extend. */
  readonly sources = new Set<string>();
  private readonly parsed = new Map<string, Parsed>();

  constructor(
    private readonly api: API,
    private readonly observations: Observations,
  ) {}

  /** The nearest that includes the file. Test files are often left out, and then take the largest that is near. */
  of(file: string): Config {
    const candidates = foldersAbove(file)
      .map((folder) => this.configsIn(folder))
      .find((paths) => paths.length > 0);
    const all = new Map<string, Parsed>();
    const add = (path: string): void => {
      if (all.has(path) || !this.isFile(path)) return;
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
      path: chosen?.path,
      options: chosen?.options ?? {},
      files: chosen?.fileNames ?? [],
      references: chosen?.projectReferences,
    };
  }

  private parse(path: string): Parsed {
    const known = this.parsed.get(path);
    if (known !== undefined) return known;
    const before = this.observations.all.length;
    const parsed = { ...this.api.parseConfigFile(path), path };
    this.parsed.set(path, parsed);
    this.sources.add(path);
    for (const [aspect, read, reply] of this.observations.all.slice(before)) {
      // A package of the workspace is reached through a link.
      const target = aspect === "content" && reply !== "" && this.observations.observe("target", read);
      if (target && !isInPackage(normalize(target))) this.sources.add(normalize(target));
    }
    return parsed;
  }

  private isFile(path: string): boolean {
    return this.observations.observe("kind", path) === "file";
  }

  /** A folder's main configuration, and then the likes of `tsconfig.test.json` beside it. */
  private configsIn(folder: string): string[] {
    const main = ["tsconfig.json", "jsconfig.json"].find((name) => this.isFile(normalize(folder, name)));
    if (main === undefined) return [];
    this.observations.observe("listing", folder);
    const others = readdirSync(folder).filter((name) => /^tsconfig\..+\.json$/.test(name));
    return [main, ...others.sort()].map((name) => normalize(folder, name));
  }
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
