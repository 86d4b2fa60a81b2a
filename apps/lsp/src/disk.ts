import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "a part of the path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ERR_INVALID_ARG_VALUE: "that is not a path",
};

/** More than any source may have. */
const MOST_BYTES = 8 * 2 ** 20;

/** Absent for a document that is no file, such as an untitled one. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** One name for a file, however it is reached, and even before it is first saved. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(identityOf(dirname(path)), basename(path));
  }
}

/** Differs whenever the file is written, replaced, made or removed. */
export function stampOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return undefined;
  }
}

export function readBytes(path: string): Uint8Array | { readonly problem: string } {
  try {
    const stats = statSync(path);
    // A pipe could block for ever, and standard input carries the protocol.
    if (!stats.isFile())
      return { problem: stats.isDirectory() ? "it is a folder" : "it is not a regular file" };
    return stats.size > MOST_BYTES ? { problem: "it is too large" } : readFileSync(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return { problem: CAUSES[code] ?? message };
  }
}
