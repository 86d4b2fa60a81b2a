import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { MainThread } from "../src/threads/main-thread.js";

test("a task that does not end is given up, and so is every later one", async () => {
  const folder = mkdtempSync(join(tmpdir(), "pun-main-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "a.cjs"), "exports.tasks = { next: (n) => n + 1, spin() { for (;;); } };");
  const thread = new MainThread(join(folder, "a.cjs"));
  expect(await thread.attempt("next", [1])).toEqual({ result: 2 });
  expect(await thread.attempt("spin", [])).toBeUndefined();
  expect(await thread.attempt("next", [1])).toBeUndefined();
  expect(new RangeError() instanceof RangeError).toBe(true);
});
