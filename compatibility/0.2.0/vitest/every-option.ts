import { type Options, pun } from "pun-lang/vitest";
import { defineConfig } from "vitest/config";

const options: Options = { seed: 7, tests: 300, time: 600, jobs: 1, store: false };
// @ts-expect-error: a seed is a number
export const wrong: Options = { seed: "1" };

export default defineConfig({ plugins: [pun(options)], test: { include: ["*.pun"], maxWorkers: 1 } });
