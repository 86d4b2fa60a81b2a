import { pun } from "pun-lang/vitest";
import { defineConfig } from "vitest/config";

export default defineConfig({ plugins: [pun()] });
