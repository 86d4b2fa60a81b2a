// Watching compares the files' metadata a few times a second. That works alike on every file system, and
// whichever way an editor saves.
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const MS_BETWEEN_LOOKS = 200;

/** Differs whenever the file is written, replaced or made. Absent if there is no file. */
export function stampOf(path: string): string | undefined {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return [mtimeMs, ctimeMs, size, ino].join();
  } catch {
    return undefined;
  }
}

export class Watcher {
  private readonly stamps = new Map<string, string | undefined>();

  /** `list` gives the files that were asked for, which can come and go. */
  constructor(private readonly list: () => readonly string[]) {
    this.add(list());
  }

  add(paths: readonly string[]): void {
    for (const path of paths) if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  /** Resolves when a file has changed, or when told to stop. */
  async change(stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      await sleep(MS_BETWEEN_LOOKS);
      if (this.list().some((path) => !this.stamps.has(path))) return;
      for (const [path, stamp] of this.stamps) if (stampOf(path) !== stamp) return;
    }
  }
}
