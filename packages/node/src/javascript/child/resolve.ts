// Finds the file that an import names, as Node and TypeScript would.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import enhanced from "enhanced-resolve";
import { createPathsMatcher, getTsconfig, type TsConfigJson, type TsConfigResult } from "get-tsconfig";

/** Every path that was looked at, whether or not there is a file. */
export const looked = new Set<string>();

const fileSystem = new enhanced.CachedInputFileSystem(fs, Number.POSITIVE_INFINITY);

const resolverFor = (condition: string): enhanced.Resolver =>
  enhanced.ResolverFactory.createResolver({
    fileSystem,
    useSyncFileSystemCalls: true,
    conditionNames: ["node", condition],
    extensions: [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".json", ".node"],
    extensionAlias: {
      ".js": [".js", ".ts", ".tsx"],
      ".jsx": [".jsx", ".tsx"],
      ".mjs": [".mjs", ".mts"],
      ".cjs": [".cjs", ".cts"],
    },
  });

const RESOLVERS = { import: resolverFor("import"), require: resolverFor("require") };

const configs = new Map<string, TsConfigResult | null>();

function tsconfigOf(path: string): TsConfigResult | null {
  const folder = dirname(path);
  if (path.includes("node_modules")) return null;
  if (!configs.has(folder)) configs.set(folder, getTsconfig(folder));
  const config = configs.get(folder) ?? null;
  if (config) looked.add(config.path);
  return config;
}

export const compilerOptionsOf = (path: string): TsConfigJson.CompilerOptions =>
  tsconfigOf(path)?.config.compilerOptions ?? {};

const packageTypes = new Map<string, unknown>();

function typeOfFolder(folder: string): unknown {
  if (!packageTypes.has(folder)) {
    const manifest = join(folder, "package.json");
    const isLast = dirname(folder) === folder || folder.endsWith("node_modules");
    packageTypes.set(
      folder,
      fs.existsSync(manifest)
        ? JSON.parse(fs.readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")).type
        : isLast
          ? undefined
          : typeOfFolder(dirname(folder)),
    );
  }
  return packageTypes.get(folder);
}

/** The `type` in the nearest `package.json`. */
export const packageTypeOf = (path: string): unknown => typeOfFolder(dirname(path));

export class NotFound extends Error {
  readonly code = "ERR_MODULE_NOT_FOUND";
}

/** Gives the real path. The specifier must not be that of one of Node's own modules. */
export function resolve(specifier: string, importer: string, how: keyof typeof RESOLVERS): string {
  const request = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier;
  const isPath = /^(?:\.{0,2}\/|\.{1,2}$)/.test(request);
  const config = isPath ? null : tsconfigOf(importer);
  const aliases = (config && createPathsMatcher(config)?.(request)) ?? [];
  let cause = isPath ? "there is no such file" : "no such package is installed";
  for (const candidate of [...aliases, request]) {
    let found: string | undefined;
    const context = { missingDependencies: looked, fileDependencies: looked };
    RESOLVERS[how].resolve({}, dirname(importer), candidate, context, (error, _, result) => {
      if (result?.path) found = result.path;
      else if (error && !error.message.startsWith("Can't resolve")) [cause] = error.message.split("\n");
    });
    if (found) return found;
  }
  throw new NotFound(cause);
}

/** Adds to `looked` where an import may lead. */
export function lookFor(specifier: string, importer: string): void {
  try {
    looked.add(resolve(specifier, importer, "import"));
  } catch {
    // The code finds that out if it ever asks.
  }
}
