// `join`, `resolve`, `relative` and `realpathSync` cancel `link/..` as text, but the system goes to the parent
// of the link's target. So a path from outside passes through this file before it meets any of them.
import { lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, normalize, relative } from "node:path";

/** One name for a file, however it is reached, and even before it is made. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(identityOf(dirname(path)), basename(path));
  }
}

/** With every link followed. A relative path stays relative. */
export function followed(path: string): string {
  return isAbsolute(path) ? identityOf(path) : relative(".", identityOf(path)) || ".";
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** The same file, with `..` only at the start. A link stays in the path unless `..` leaves it. */
export function normalised(path: string): string {
  // Windows itself cancels `..` as text.
  if (process.platform === "win32") return normalize(path);
  return path
    .split("/")
    .reduce(
      (folder, part) => join(part === ".." && isLink(folder) ? followed(folder) : folder, part),
      isAbsolute(path) ? "/" : ".",
    );
}
