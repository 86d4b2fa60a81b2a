// What a file's path says about it.
import { existsSync, readFileSync, writeSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { DESCRIPTORS } from "../protocol.js";

/** A fault in the files, which has no stack to show its place. Only its fields survive the way between threads. */
export class LoadError extends Error {
  constructor(
    readonly explanation: string,
    readonly code?: string,
  ) {
    super(explanation);
  }
}

export function memoized<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key) as T;
}

/** The code may move to another. */
const workingFolder = process.cwd();

export const isOwn = (path: string): boolean => !path.split(sep).includes("node_modules");
export const shownPath = (path: string): string => (isAbsolute(path) ? relative(workingFolder, path) : path);
export const isTypeScript = (path: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/.test(path);

/** For watch mode, whether or not there is a file. It is written at once, since the code may end the process. */
export const noteLookedAt = memoized((path) => isOwn(path) && writeSync(DESCRIPTORS.paths, `${path}\0`));

const packageTypeIn = memoized((folder): unknown => {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) {
    noteLookedAt(manifest);
    try {
      return JSON.parse(readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")).type;
    } catch (error) {
      throw new LoadError(`${shownPath(manifest)}: ${(error as Error).message}`);
    }
  }
  const isLast = dirname(folder) === folder || folder.endsWith("node_modules");
  return isLast ? undefined : packageTypeIn(dirname(folder));
});

/** Nothing if the file's syntax decides. */
export function declaredFormat(path: string): "module" | "commonjs" | undefined {
  if (/\.c[jt]s$/.test(path)) return "commonjs";
  return /\.m[jt]s$/.test(path) || packageTypeIn(dirname(path)) === "module" ? "module" : undefined;
}
