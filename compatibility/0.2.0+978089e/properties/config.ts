import { pun } from "pun-lang/vitest";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [pun({ seed: 7, tests: 200, store: false })],
  test: { include: ["*.props.ts", "*.pun"], maxWorkers: 1, testTimeout: 100_000 },
});
