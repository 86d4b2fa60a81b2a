import { appendFileSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_SIZE = 1000;

const path = (): string => join(homedir(), ".pun_history");

/** The newest first. The REPL works without a history, so a file that cannot be used is no error. */
export function readHistory(): string[] {
  try {
    return readFileSync(path(), "utf8").split("\n").filter(Boolean).slice(-HISTORY_SIZE).reverse();
  } catch {
    return [];
  }
}

/** Appending lets several sessions share the file. */
export function addToHistory(line: string): void {
  try {
    if (line.trim() !== "") appendFileSync(path(), `${line}\n`, { mode: 0o600 });
  } catch {
    // As above.
  }
}
