import { pun } from "pun-lang/vitest";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Each test makes real queries, so there are fewer than by default. With a count, no clock ends the run.
  plugins: [pun({ tests: 100, store: false })],
  test: { maxWorkers: 2, testTimeout: 300_000, hookTimeout: 600_000 },
});
