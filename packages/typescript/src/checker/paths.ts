import { readFileSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";

export const TEST_MODULES: readonly string[] = ["pun-lang/test", "@pun-lang/cli/test"];

/** Absolute and with forward slashes, as both TypeScript and vite write a path. */
export const normalize = (...parts: readonly string[]): string =>
  resolve(...parts)
    .split(sep)
    .join("/");

/** The folders that hold a path, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

export const isInPackage = (path: string): boolean => path.includes("/node_modules/");

export const isJavaScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);

export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);

/** One of the `lib.*.d.ts` files that come with TypeScript. */
export const isStandardLibrary = (path: string): boolean =>
  /\/typescript-[^/]+\/lib\/lib\.[^/]*d\.ts$/.test(path);

export function textOnDisk(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** Whether a file may declare something for files that do not import it. */
export function isAmbient(path: string): boolean {
  if (isDeclarationFile(path)) return true;
  const text = textOnDisk(path) ?? "";
  return /\bdeclare\s+(?:module|global)\b/.test(text) || !/\b(?:import|export)\b/.test(text);
}
