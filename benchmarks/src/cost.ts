// What one test costs under each tool, when its body does next to nothing.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { figure, markdownTable, median } from "./figures.js";
import { count, someOf } from "./flags.js";
import { HEGEL, npmInstall } from "./npm.js";
import { VITEST, writeConfig } from "./vitest-project.js";

const PROJECT = fileURLToPath(new URL("../.installed/cost", import.meta.url));
/** The first round pays for loading the tool and compiling it, and does not count. */
const WARM_UP_ROUNDS = 1;

/** One type, as each tool has it. */
interface Parameter {
  readonly type: string;
  readonly arbitrary: string;
  readonly generator: string;
}

const INTEGER: Parameter = { type: "Int", arbitrary: "fc.integer()", generator: "gs.integers()" };
const STRING: Parameter = { type: "string", arbitrary: "fc.string()", generator: "gs.text()" };
const RECORDS: Parameter = {
  type: "{ id: Int; name: string; done: boolean }[]",
  arbitrary: "fc.array(fc.record({ id: fc.integer(), name: fc.string(), done: fc.boolean() }))",
  generator: "gs.arrays(gs.record({ id: gs.integers(), name: gs.text(), done: gs.booleans() }))",
};

interface Case {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly isAsync: boolean;
}

const CASES: readonly Case[] = [
  { name: "Two integers", parameters: [INTEGER, INTEGER], isAsync: false },
  { name: "A string", parameters: [STRING], isAsync: false },
  { name: "A list of records", parameters: [RECORDS], isAsync: false },
  { name: "Two integers, async", parameters: [INTEGER, INTEGER], isAsync: true },
];

interface Tool {
  readonly imports: string;
  /** The source of a test whose body counts its calls. */
  declare(it: Case, seed: number, tests: number): string;
}

const TOOLS: Readonly<Record<string, Tool>> = {
  pun: {
    imports: 'import { type Int, property } from "@pun-lang/cli/test";',
    declare({ name, parameters, isAsync }, seed, tests) {
      const typed = parameters.map(({ type }, at) => `_${at}: ${type}`);
      return `property("${name}", ${isAsync ? "async " : ""}(${typed}) => { calls++; }, { seed: ${seed}, tests: ${tests} });`;
    },
  },
  "fast-check": {
    imports: 'import fc from "fast-check";',
    declare({ name, parameters, isAsync }, seed, tests) {
      const arbitraries = parameters.map(({ arbitrary }) => arbitrary);
      const property = isAsync
        ? `fc.asyncProperty(${arbitraries}, async () => { calls++; })`
        : `fc.property(${arbitraries}, () => { calls++; })`;
      return `test("${name}", () => fc.assert(${property}, { seed: ${seed}, numRuns: ${tests} }));`;
    },
  },
  hegel: {
    imports: 'import * as hegel from "@hegeldev/hegel";\nimport * as gs from "@hegeldev/hegel/generators";',
    declare: ({ name, parameters, isAsync }, seed, tests) => `test("${name}", () => {
      const generators = [${parameters.map(({ generator }) => generator)}];
      return ${isAsync ? "hegel.testAsync(async " : "hegel.test("}(tc) => {
        for (const generator of generators) tc.draw(generator);
        calls++;
      }, { profile: "base", database: hegel.Database.disabled, seed: ${seed}, testCases: ${tests} });
    });`,
  },
};

const flags = new Command("bench:cost")
  .description("Compare the time of one test of a trivial body under pun, fast-check and Hegel.")
  .option("--tools <a,b>", "these tools only", someOf(Object.keys(TOOLS)), Object.keys(TOOLS))
  .option("--rounds <n>", "take the median of n rounds", count, 3)
  .option("--tests <n>", "run n tests in each property", count, 20_000)
  .parse()
  .opts<{ tools: string[]; rounds: number; tests: number }>();

/** Of one property. Times are in microseconds. */
interface Meta {
  readonly calls: number;
  readonly cpu: number;
  readonly clock: number;
}

interface Result {
  readonly title: string;
  readonly meta: Meta;
}

function testFile({ imports, declare }: Tool): string {
  const seeds = Array.from({ length: WARM_UP_ROUNDS + flags.rounds }, (_, at) => at + 1);
  return `${imports}
    import { beforeEach, test } from "vitest";
    let calls = 0;
    beforeEach(({ task }) => {
      calls = 0;
      const [before, start] = [process.cpuUsage(), performance.now()];
      return () => {
        const { user, system } = process.cpuUsage(before);
        Object.assign(task.meta, { calls, cpu: user + system, clock: 1000 * (performance.now() - start) });
      };
    });
    ${seeds.flatMap((seed) => CASES.map((it) => declare(it, seed, flags.tests))).join("\n")}`;
}

/** Each tool has a run of its own, so that pun's plugin puts no probes in the others. */
function measure(name: string): Result[] {
  writeConfig(PROJECT, { hasPlugin: name === "pun" });
  writeFileSync(join(PROJECT, "cost.test.ts"), testFile(TOOLS[name]));
  const reporters = ["--reporter=dot", "--reporter=json", "--outputFile=report.json"];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [VITEST, "run", ...reporters, "--testTimeout=600000"],
    { cwd: PROJECT, encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`The properties of ${name} did not pass.\n${stdout}${stderr}`);
  const report = JSON.parse(readFileSync(join(PROJECT, "report.json"), "utf8"));
  const results: Result[] = report.testResults[0].assertionResults;
  const short = results.find(({ meta }) => meta.calls < flags.tests);
  if (short) throw new Error(`${name} ran only ${short.meta.calls} tests of "${short.title}".`);
  return results;
}

await npmInstall(PROJECT, flags.tools.includes("hegel") ? HEGEL : {});
const measured = flags.tools.map(measure);

function table(counted: "cpu" | "clock"): string {
  const costOf = (results: readonly Result[], name: string): number =>
    median(
      results
        .filter(({ title }) => title === name)
        .slice(WARM_UP_ROUNDS)
        .map(({ meta }) => meta[counted] / meta.calls),
    );
  const rows = CASES.map(({ name }) => [name, ...measured.map((results) => figure(costOf(results, name)))]);
  return markdownTable(["Arguments", ...flags.tools], rows);
}

console.log(`Microseconds of CPU a test:\n\n${table("cpu")}\n\nBy the clock:\n\n${table("clock")}`);
