import { pun } from "pun-lang/vitest";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [pun()],
  test: { include: ["*.props.ts"], maxWorkers: 1, testTimeout: 100_000 },
});
