// Runs the TypeScript bst, rbt and stlc as properties in vitest, where only tests can tell what a precondition accepts.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { figure, markdownTable, median } from "./figures.js";
import { count, someOf } from "./flags.js";
import { PEERS } from "./peers/peers.js";
import { VITEST, writeConfig } from "./vitest-project.js";
import { plant, readWorkload } from "./workloads.js";

interface Report {
  readonly testResults: readonly {
    readonly message: string;
    readonly assertionResults: readonly { readonly meta: { readonly pun?: Result } }[];
  }[];
}

interface Result {
  readonly name: string;
  readonly status: string;
  readonly tests: number;
}

const SOURCE = fileURLToPath(new URL("../src/peers", import.meta.url));
const PROJECT = fileURLToPath(new URL("../.installed/typescript", import.meta.url));

/** The modules that have each workload's laws, from its folder. */
const LAWS: Readonly<Record<string, readonly string[]>> = {
  bst: ["../map-laws.js", "./laws.js"],
  rbt: ["../map-laws.js"],
  stlc: ["./laws.js"],
};

const flags = new Command("bench:typescript")
  .description("Count the tasks that pun solves when they are written as TypeScript properties.")
  .option("--workloads <a,b>", "these workloads only", someOf(Object.keys(LAWS)), Object.keys(LAWS))
  .option("--seeds <n>", "run each task on seeds 1 to n", count, 3)
  .parse()
  .opts<{ workloads: string[]; seeds: number }>();

function testFile(workload: string, mutant: string, properties: readonly string[]): string {
  const modules = LAWS[workload];
  return [
    'import { assume, property } from "@pun-lang/cli/test";',
    'import * as program from "./program.js";',
    ...modules.map((path, at) => `import { laws as laws${at} } from "${path}";`),
    "const given = <T>(valid: (one: T) => boolean) => (...all: T[]) => assume(all.every(valid));",
    `const laws = { ${modules.map((_, at) => `...laws${at}(program, given)`).join(", ")} };`,
    ...properties.map((name) => `property("${mutant} ${name}", laws["${name}"]);`),
  ].join("\n");
}

function writeProject(workload: string): void {
  rmSync(PROJECT, { recursive: true, force: true });
  mkdirSync(PROJECT, { recursive: true });
  cpSync(SOURCE, PROJECT, { recursive: true });
  writeConfig(PROJECT, { hasPlugin: true });
  const program = readFileSync(join(SOURCE, workload, "program.ts"), "utf8");
  for (const [at, { name, properties }] of readWorkload(workload).mutants.entries()) {
    const [folder, edit] = [join(PROJECT, `mutant-${at}`), PEERS.get(workload)?.edits[name]];
    if (!edit) throw new Error(`The TypeScript ${workload} has no bug ${name}`);
    cpSync(join(SOURCE, workload), folder, { recursive: true });
    writeFileSync(join(folder, "program.ts"), plant(program, edit));
    writeFileSync(join(folder, "laws.test.ts"), testFile(workload, name, properties));
  }
}

function run(seed: number): Result[] {
  const args = [VITEST, "run", "--reporter=json", "--outputFile=report.json", "--maxWorkers=1"];
  spawnSync(process.execPath, args, { cwd: PROJECT, env: { ...process.env, PUN_SEED: `${seed}` } });
  const { testResults } = JSON.parse(readFileSync(join(PROJECT, "report.json"), "utf8")) as Report;
  return testResults.flatMap(({ message, assertionResults }) => {
    const results = assertionResults.flatMap(({ meta }) => meta.pun ?? []);
    if (message || results.length < assertionResults.length)
      throw new Error(`A property did not run. ${message}`);
    return results;
  });
}

const missed: string[] = [];
const rows = flags.workloads.map((workload) => {
  writeProject(workload);
  const runs = Array.from({ length: flags.seeds }, (_, at) => run(at + 1));
  const found = runs.map((results) => results.filter(({ status }) => status === "failed"));
  for (const { name, status, tests } of runs.flat())
    if (status !== "failed") missed.push(`${workload} ${name}, after ${tests} tests`);
  const tests = figure(median(found.flat().map((one) => one.tests)));
  return [workload, `${runs[0].length}`, found.map(({ length }) => length).join(", "), tests];
});
console.log(markdownTable(["Workload", "Tasks", "Found, by seed", "Median tests, where found"], rows));
console.log(missed.length > 0 ? `\nMissed:\n${missed.sort().join("\n")}` : "");
