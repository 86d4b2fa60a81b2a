import { pun } from "@pun-lang/cli/vitest";
import { defineConfig } from "vitest/config";

export default defineConfig({ plugins: [pun()], test: { include: ["none.js"], maxWorkers: 1 } });
