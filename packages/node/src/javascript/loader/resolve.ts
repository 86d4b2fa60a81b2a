// Finds a file by the rules that TypeScript and bundlers add to Node's.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import enhanced from "enhanced-resolve";
import { identityOf, isFile } from "../../files/paths.js";
import { isTypeScript, memoized, noteLookedAt } from "./paths.js";
import { projectsOf } from "./tsconfig.js";

type Condition = "import" | "require";

/** A source goes before what was once built from it. */
const EXTENSION_ALIASES: Readonly<Record<string, string[]>> = {
  ".js": [".ts", ".tsx", ".js", ".jsx"],
  ".jsx": [".tsx", ".jsx"],
  ".mjs": [".mts", ".mjs"],
  ".cjs": [".cts", ".cjs"],
};

const resolverFor = memoized((condition) =>
  enhanced.ResolverFactory.createResolver({
    fileSystem: new enhanced.CachedInputFileSystem(fs, 0),
    useSyncFileSystemCalls: true,
    conditionNames: ["node", "node-addons", "module-sync", condition],
    extensions: [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".json", ".node"],
    extensionAlias: EXTENSION_ALIASES,
  }),
);

export const isPath = (specifier: string): boolean => /^(?:\.{0,2}\/|\.{1,2}$|file:)/.test(specifier);

/** The resolver takes a tenth of a process's start to set up. A relative path with an extension and no link needs none. */
function findPlainly(request: string, importer: string): string | undefined {
  const [, stem, extension] = /^(\.\.?\/[^?#\\]+)(\.[cm]?[jt]sx?)$/.exec(request) ?? [];
  if (stem === undefined) return undefined;
  for (const ending of EXTENSION_ALIASES[extension] ?? [extension]) {
    const path = join(dirname(importer), stem + ending);
    noteLookedAt(path);
    if (fs.existsSync(path)) return isFile(path) && identityOf(path) === path ? path : undefined;
  }
  return undefined;
}

function find(request: string, importer: string, condition: Condition): string | undefined {
  let found = findPlainly(request, importer);
  if (found) return found;
  const context = { missingDependencies: { add: noteLookedAt }, fileDependencies: { add: noteLookedAt } };
  resolverFor(condition).resolve({}, dirname(importer), request, context, (_error, _text, result) => {
    found = result?.path || undefined;
  });
  return found;
}

function findAlias(specifier: string, importer: string, condition: Condition): string | undefined {
  for (const { aliases } of isPath(specifier) ? [] : projectsOf(importer)) {
    for (const alias of aliases(specifier)) {
      const found = find(alias, importer, condition);
      if (found) return found;
    }
  }
  return undefined;
}

/** Gives the real path. This is asked when Node has found nothing. */
export const resolveLoosely = (specifier: string, importer: string, how: Condition): string | undefined =>
  findAlias(specifier, importer, how) ??
  find(specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier, importer, how);

/** This is asked before Node. TypeScript finds the project's own files, also for a pun file. */
export function resolveFirst(specifier: string, importer: string, how: Condition): string | undefined {
  if (!isTypeScript(importer) && !importer.endsWith(".pun")) return undefined;
  const isLocal = isPath(specifier) || specifier.startsWith("#");
  return isLocal ? resolveLoosely(specifier, importer, how) : findAlias(specifier, importer, how);
}
