import {
  chmodSync,
  closeSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its symbolic links form a loop",
  EEXIST: "a file is in the way",
  ENAMETOOLONG: "the name is too long",
  ERR_INVALID_ARG_VALUE: "that is not a path",
};

/** Finishes a sentence such as "Cannot read FILE: …". */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** More than any source may have. A device such as /dev/zero never ends. */
const MOST_BYTES = 8 * 2 ** 20;

export function readBytes(path: string): Uint8Array {
  const file = openSync(path, "r");
  try {
    const chunks: Uint8Array[] = [];
    for (let total = 0; total < MOST_BYTES; ) {
      const chunk = Buffer.allocUnsafe(65_536);
      const length = readSync(file, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(file);
  }
}

/** One name for a file, however it is reached. */
export function identityOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** A reader sees the old contents or the new, never a part. A link is followed, and permissions are kept. */
export function writeAtomically(path: string, text: string): void {
  const target = identityOf(path);
  const temporary = join(dirname(target), `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, text, { flag: "wx" });
    const mode = statSync(target, { throwIfNoEntry: false })?.mode;
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export interface Found {
  readonly files: readonly string[];
  /** About folders that could not be listed. */
  readonly problems: readonly string[];
}

/** The files that are named, and the `.pun` files under the folders. Links to folders are not followed. */
export function findSources(paths: readonly string[]): Found {
  const files = new Map<string, string>();
  const problems: string[] = [];
  const add = (path: string): void => {
    const identity = identityOf(path);
    if (!files.has(identity)) files.set(identity, path);
  };
  const search = (folder: string): void => {
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
        a.name < b.name ? -1 : 1,
      )) {
        if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
        if (entry.isDirectory()) search(join(folder, entry.name));
        else if (/\.pun$/i.test(entry.name) && (entry.isFile() || entry.isSymbolicLink()))
          add(join(folder, entry.name));
      }
    } catch (error) {
      problems.push(`Cannot read the folder ${folder}: ${causeOf(error)}`);
    }
  };
  for (const path of paths.length === 0 ? ["."] : paths) (isFolder(path) ? search : add)(path);
  return { files: [...files.values()], problems };
}
