// vitest's graph of modules has no place for a file that is missing, or that only pun's own loader reads.
import { resolve } from "node:path";
import { isFile } from "@pun-lang/node";
import type { Vitest } from "vitest/node";

type Watcher = Vitest["vite"]["watcher"];

const byWatcher = new WeakMap<Watcher, Followed>();

/** Tells vitest that a test file has changed when a file that it reads has. */
export class Followed {
  private readonly reads = new Map<string, ReadonlySet<string>>();

  private constructor(private readonly watcher: Watcher) {
    watcher.on("all", (event, path) => {
      const changed = resolve(path);
      if (event === "unlink") this.reads.delete(changed);
      for (const [file, paths] of this.reads)
        if (file !== changed && paths.has(changed)) watcher.emit("change", file);
    });
  }

  static by(watcher: Watcher): Followed {
    const followed = byWatcher.get(watcher) ?? new Followed(watcher);
    byWatcher.set(watcher, followed);
    return followed;
  }

  set(file: string, paths: readonly string[]): void {
    const absolute = paths.map((path) => resolve(path));
    this.reads.set(resolve(file), new Set(absolute));
    // The watcher sees what is under vitest's root already, but these may be elsewhere.
    this.watcher.add(absolute.filter(isFile));
  }
}
