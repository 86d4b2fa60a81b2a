import { readdirSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "./cause.js";
import { identityOf, isFolder, normalised } from "./paths.js";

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
  for (const path of paths.length === 0 ? ["."] : paths) {
    if (isFolder(path)) search(normalised(path));
    else add(path);
  }
  return { files: [...files.values()], problems };
}
