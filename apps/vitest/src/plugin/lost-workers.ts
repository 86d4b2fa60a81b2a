// Fails the property that a worker was running when it died. vitest itself says only that a worker has gone.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { takeNotes } from "@pun-lang/property";
import type { Reporter, Vitest } from "vitest/node";

const byRun = new WeakMap<Vitest, LostWorkers>();

export class LostWorkers implements Reporter {
  private made: string | undefined;

  private constructor(private readonly vitest: Vitest) {}

  /** It goes before the other reporters, so that they show what it has changed. */
  static of(vitest: Vitest): LostWorkers {
    const known = byRun.get(vitest);
    if (known) return known;
    const reporter = new LostWorkers(vitest);
    byRun.set(vitest, reporter);
    vitest.config.reporters.unshift(reporter);
    return reporter;
  }

  /** Properties keep their notes here while they run. */
  get folder(): string {
    if (this.made) return this.made;
    const folder = mkdtempSync(join(tmpdir(), "pun-"));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    this.made = folder;
    return folder;
  }

  onTestRunEnd(_modules: unknown, _errors: unknown, reason: string): void {
    const notes = this.made === undefined ? [] : takeNotes(this.made);
    if (reason === "interrupted") return;
    for (const [id, message] of notes) {
      const task = this.vitest.state.idMap.get(id);
      if (task === undefined) continue;
      task.result = {
        ...task.result,
        state: "fail",
        errors: [{ name: "PropertyError", message, stack: `PropertyError: ${message}` }],
      };
      for (let { suite } = task; suite; suite = suite.suite)
        suite.result = { ...suite.result, state: "fail" };
      task.file.result = { ...task.file.result, state: "fail" };
    }
  }
}
