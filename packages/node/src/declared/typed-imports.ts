// Tells, without starting TypeScript, which imported functions may have types to compare with.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Foreign } from "@pun-lang/types/internal";
import { identityOf, isFile, isFolder } from "../files/paths.js";

const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;

/** Whether an import of the path leads TypeScript to a source or a declaration file. */
function hasTypesAt(path: string): boolean {
  if (TYPESCRIPT.test(path)) return true;
  const [, stem = path, kind = ""] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  const endings = [
    `.${kind}ts`,
    `.d.${kind}ts`,
    ".tsx",
    ".mts",
    ".cts",
    "/index.ts",
    "/index.tsx",
    "/index.d.ts",
  ];
  return endings.some((ending) => isFile(stem + ending));
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

function isTypedPackage(folder: string): boolean {
  try {
    const { types, typings, typesVersions, main, exports } = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8"),
    );
    return (
      Boolean(types ?? typings ?? typesVersions) ||
      stringsIn([main, exports]).some((to) => hasTypesAt(join(folder, to)))
    );
  } catch {
    return false;
  }
}

function installed(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (isFolder(folder)) return folder;
  return dirname(from) === from ? undefined : installed(name, dirname(from));
}

function hasTypes(specifier: string, folder: string, loaded: readonly string[]): boolean {
  if (isBuiltin(specifier)) return false;
  if (isAbsolute(specifier) || /^\.\.?(?:\/|$)/.test(specifier)) {
    const path = resolve(folder, specifier);
    return hasTypesAt(path) || isTypedPackage(path);
  }
  const [, name = specifier, inner = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  const home = installed(name, folder);
  // An alias, of `paths` or `imports`.
  if (home === undefined) return loaded.some((path) => TYPESCRIPT.test(path) && isFile(path));
  const definitions = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
  return isTypedPackage(home) || hasTypesAt(home + inner) || installed(definitions, folder) !== undefined;
}

/** Indices into `foreign`. `loaded` are the user's own files that were read to run it. */
export function typedImports(foreign: readonly Foreign[], loaded: readonly string[]): number[] {
  const known = new Map<Foreign["module"], boolean>();
  return foreign.flatMap(({ module, parameters }, index) => {
    if (parameters === undefined) return [];
    const isTyped =
      known.get(module) ?? hasTypes(module.text, dirname(identityOf(module.span.source.name)), loaded);
    known.set(module, isTyped);
    return isTyped ? [index] : [];
  });
}
