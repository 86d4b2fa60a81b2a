// What pun costs under each runner: in a file that has no property, and in one whose properties pass.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { figure, markdownTable, median } from "./figures.js";
import { count } from "./flags.js";
import { meteredNode } from "./real/metered.js";
import { VITEST, writeConfig } from "./vitest-project.js";

const LAWS = fileURLToPath(new URL("../programs/ufo", import.meta.url));
const PROJECTS = fileURLToPath(new URL("../.installed/runners", import.meta.url));
const { resolve } = createRequire(import.meta.url);

interface Runner {
  /** These are the modules that have `test` and `expect`. */
  readonly test: string;
  readonly expect: string;
  /** Configures a project, and gives Node's arguments for running it. */
  setUp(project: string, hasPun: boolean): string[];
}

/** At a runner's own limit, a busy machine would end pun's longer searches early. */
const TIMEOUT = "--testTimeout=60000";

const BABEL = {
  presets: ["@babel/preset-typescript"],
  plugins: ["@babel/plugin-transform-modules-commonjs"],
};

const RUNNERS: Readonly<Record<string, Runner>> = {
  jest: {
    test: "@jest/globals",
    expect: "@jest/globals",
    setUp(project, hasPun) {
      const transform = { "\\.ts$": ["babel-jest", BABEL] };
      const config = JSON.stringify({ transform, cacheDirectory: "node_modules/.jest", watchman: false });
      const wrapped = hasPun ? `require("@pun-lang/cli/jest").pun(${config}, { store: false })` : config;
      writeFileSync(join(project, "jest.config.cjs"), `module.exports = ${wrapped};`);
      return [resolve("jest/bin/jest"), TIMEOUT];
    },
  },
  "node:test": {
    test: "node:test",
    expect: "./with-assert.ts",
    setUp: (_project, hasPun) => [
      "--import=tsx",
      ...(hasPun ? ["--import=@pun-lang/cli/register"] : []),
      "--test",
      "a.test.ts",
    ],
  },
  vitest: {
    test: "vitest",
    expect: "vitest",
    setUp(project, hasPlugin) {
      writeConfig(project, { hasPlugin });
      return [VITEST, "run", TIMEOUT];
    },
  },
};

const { rounds, only } = new Command("bench:runners")
  .description("Time a file without properties, and 15 passing properties, under each runner.")
  .option(
    "--rounds <n>",
    "take the median of n runs of the properties, and of 2n + 1 of the other file",
    count,
    2,
  )
  .addOption(new Option("--only <runner>", "time one runner").choices(Object.keys(RUNNERS)))
  .parse()
  .opts<{ rounds: number; only?: string }>();

const read = (name: string): string => readFileSync(join(LAWS, name), "utf8");

const PLAIN = `import * as ufo from "ufo";
import { expect } from "vitest";
import { test } from "TEST";
test("a slash is added", () => expect(ufo.withTrailingSlash("/a")).toBe("/a/"));`;

/** Gives a function that runs the file with a seed, and gives its CPU time. */
function prepare(name: string, source: string, hasPun: boolean): (seed: number) => Promise<number> {
  const { test, expect, setUp } = RUNNERS[name];
  const cwd = join(PROJECTS, hasPun ? "with" : "without");
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  const own = source.replace('"vitest"', `"${expect}"`).replace('"TEST"', `"${test}"`);
  const files = {
    "package.json": '{ "type": "module" }',
    "a.test.ts": hasPun ? own : own.replace("@pun-lang/cli/test", "./with-fast-check.ts"),
    "with-fast-check.ts": read("with-fast-check.ts").replace('"vitest"', `"${test}"`),
    "with-assert.ts": read("with-assert.ts"),
  };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text);
  const args = setUp(cwd, hasPun);
  return async (seed) => {
    const env = { PUN_SEED: `${seed}`, PUN_CACHE_DIR: join(cwd, "node_modules", ".pun") };
    const { status, cpu, stdout, stderr } = await meteredNode(args, { cwd, seconds: 60, env });
    // A run that fails, or that has no probes, would seem quick.
    if (status !== 0 || /no guidance/.test(stdout + stderr))
      throw new Error(`Seed ${seed} under ${name}:\n${stdout}${stderr}`);
    return cpu;
  };
}

/** The first run of each only fills the caches. They take turns, so that a busy spell slows them alike. */
async function compare(name: string, source: string, runs: number): Promise<string[]> {
  const sides = [true, false].map((hasPun) => ({ run: prepare(name, source, hasPun), cpu: [] as number[] }));
  for (let seed = 0; seed <= runs; seed++) for (const { run, cpu } of sides) cpu.push(await run(seed));
  const [pun, other] = sides.map(({ cpu }) => median(cpu.slice(1)));
  return [figure(pun, " s"), figure(other, " s"), figure(pun / other, "×")];
}

const rows: string[][] = [];
for (const name of only ? [only] : Object.keys(RUNNERS))
  rows.push([
    name,
    ...(await compare(name, PLAIN, 2 * rounds + 1)),
    ...(await compare(name, read("laws.ts"), rounds)),
  ]);
console.log(
  markdownTable(
    ["Runner", "No property", "Without pun", "Ratio", "15 properties", "fast-check", "Ratio"],
    rows,
  ),
);
