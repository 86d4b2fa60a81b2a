// Fails the property that a worker was running when it died. vitest itself says only that a worker has gone.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { takeNotes } from "@pun-lang/property/runner";
import type { Reporter, Vitest } from "vitest/node";
import { RUNNING } from "../context.js";

const byRun = new WeakMap<Vitest, LostWorkers>();

export class LostWorkers implements Reporter {
  /** The run's own folder. Properties keep their notes in it while they run. */
  readonly folder = mkdtempSync(join(tmpdir(), "pun-"));

  private constructor(private readonly vitest: Vitest) {
    mkdirSync(join(this.folder, RUNNING));
    process.once("exit", () => rmSync(this.folder, { recursive: true, force: true }));
  }

  /** It goes before the other reporters, so that they show what it has changed. */
  static of(vitest: Vitest): LostWorkers {
    const known = byRun.get(vitest);
    if (known) return known;
    const reporter = new LostWorkers(vitest);
    byRun.set(vitest, reporter);
    vitest.config.reporters.unshift(reporter);
    return reporter;
  }

  onTestRunEnd(_modules: unknown, _errors: unknown, reason: string): void {
    const notes = takeNotes(join(this.folder, RUNNING));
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
