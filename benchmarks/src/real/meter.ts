// Imported by a test file. After each test, it adds a line to `entries.jsonl`, so that those of a killed run are kept.
import { appendFileSync } from "node:fs";
import { afterEach, beforeEach } from "vitest";

export interface Entry<Meta> {
  /** Seconds, of all the worker's threads. */
  readonly cpu: number;
  readonly meta: Meta;
  readonly error: string | undefined;
}

let start: NodeJS.CpuUsage;

beforeEach(() => {
  start = process.cpuUsage();
});

afterEach(({ task }) => {
  const { user, system } = process.cpuUsage(start);
  const [first] = task.result?.errors ?? [];
  const entry: Entry<unknown> = {
    cpu: (user + system) / 1e6,
    meta: task.meta,
    error: first && String(first.message),
  };
  appendFileSync("entries.jsonl", `${JSON.stringify(entry)}\n`);
});
