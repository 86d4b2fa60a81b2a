// vitest's graph of modules has no place for a file that is missing, or that only pun's own loader reads.
import { resolve } from "node:path";
import { isFile } from "@pun-lang/node";
import type { Vitest } from "vitest/node";

type Watcher = Vitest["vite"]["watcher"];

const byWatcher = new WeakMap<Watcher, Followed>();

/** Tells vitest that a test file has changed when a file that it reads has. */
export class Followed {
  private readonly reads = new Map<string, (path: string) => boolean>();

  private constructor(private readonly watcher: Watcher) {
    watcher.on("all", (event, path) => {
      const changed = resolve(path);
      if (event === "unlink") this.reads.delete(changed);
      for (const [file, isRead] of this.reads)
        if (file !== changed && isRead(changed)) watcher.emit("change", file);
    });
  }

  static by(watcher: Watcher): Followed {
    const followed = byWatcher.get(watcher) ?? new Followed(watcher);
    byWatcher.set(watcher, followed);
    return followed;
  }

  /** `mayRead` is for files that are not among the paths yet. */
  set(file: string, paths: readonly string[], mayRead?: (path: string) => boolean): void {
    const absolute = paths.map((path) => resolve(path));
    const known = new Set(absolute);
    this.reads.set(resolve(file), (path) => known.has(path) || mayRead?.(path) === true);
    // The watcher sees what is under vitest's root already, but these may be elsewhere.
    this.watcher.add(absolute.filter(isFile));
  }
}
