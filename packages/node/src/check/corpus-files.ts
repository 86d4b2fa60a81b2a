// Tells the corpus's own files from all others, and clears those that no run will replace.
import { type Dirent, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { readBytes } from "../files/read.js";

export const FORMAT = 1;

const CORPUS_FILE = /^[0-9a-f]{13}\.jsonl$/;

/** A run that is killed while it writes leaves such a file. */
const DRAFT = /^\.\d+-\w*\.tmp$/;
const DRAFT_MS = 60 * 60 * 1000;

/** The corpus of a property that was renamed or deleted stays until all of them together take this much. */
const MOST_BYTES_IN_ALL = 256 * 2 ** 20;

/** Every format starts with its version. A text that does not has 0. */
export const formatOf = (text: string): number => Number(/^\s*\{\s*"version":\s*(\d+)/.exec(text)?.[1] ?? 0);

/** Another run may remove anything at any time, so what is missing is no error. */
function unlessMissing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

function pathsIn(folder: string, isWanted: (entry: Dirent) => boolean): string[] {
  const entries = unlessMissing(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries
    .filter(isWanted)
    .map(({ name }) => join(folder, name))
    .sort();
}

const foldersIn = (folder: string): string[] => pathsIn(folder, (entry) => entry.isDirectory());

const filesIn = (folder: string, pattern: RegExp): string[] =>
  pathsIn(folder, (entry) => entry.isFile() && pattern.test(entry.name));

export const corpusFilesIn = (folder: string): string[] => filesIn(folder, CORPUS_FILE);

const swept = new Set<string>();

/** A process does this once. It takes the time from the file that it has just written, since a test may fake the clock. */
export function sweep(home: string, written: string): void {
  if (swept.has(home)) return;
  swept.add(home);
  const statsOf = (path: string): { path: string; size: number; mtimeMs: number } => {
    const { size = 0, mtimeMs = 0 } = statSync(path, { throwIfNoEntry: false }) ?? {};
    return { path, size, mtimeMs };
  };
  const now = statsOf(written).mtimeMs;
  const folders = foldersIn(home).flatMap(foldersIn);
  for (const { path, mtimeMs } of folders.flatMap((folder) => filesIn(folder, DRAFT)).map(statsOf))
    if (mtimeMs > 0 && mtimeMs < now - DRAFT_MS) rmSync(path, { force: true });
  const files = folders.flatMap(corpusFilesIn).map(statsOf);
  let bytes = 0;
  for (const { path, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
    bytes += size;
    if (bytes <= MOST_BYTES_IN_ALL || path === written) continue;
    const text = new TextDecoder().decode(unlessMissing(() => readBytes(path)));
    if (formatOf(text) <= FORMAT) rmSync(path, { force: true });
  }
}
