// Bugs of the kinds that reach production, each hunted in vitest by pun and by fast-check.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { figure, markdownTable, median } from "./figures.js";
import { count, someOf } from "./flags.js";
import { linesWritten } from "./real/lines.js";
import { VITEST } from "./vitest-project.js";

interface Assertion {
  readonly status: string;
  readonly failureMessages: readonly string[];
  readonly meta: { readonly pun?: { readonly status: string; readonly tests: number } };
}

interface Report {
  readonly testResults: readonly { readonly name: string; readonly assertionResults: readonly Assertion[] }[];
}

interface Contender {
  readonly name: string;
  readonly project: "pun" | "fc";
  readonly env: Readonly<Record<string, string>>;
}

const PROJECT = fileURLToPath(new URL("../services", import.meta.url));
const REPORTS = fileURLToPath(new URL("../.installed/services", import.meta.url));
const BUGS = readdirSync(PROJECT, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
  .map(({ name }) => name);

const CONTENDERS: readonly Contender[] = [
  { name: "pun", project: "pun", env: {} },
  { name: "fc-100", project: "fc", env: { FC_RUNS: "100" } },
  { name: "fc-1000", project: "fc", env: { FC_RUNS: "1000" } },
];

const { bugs, seeds } = new Command("bench:services")
  .description("Hunt for bugs planted in small services, with pun and with fast-check.")
  .option("--bugs <a,b>", "these bugs only", someOf(BUGS), BUGS)
  .option("--seeds <n>", "run the seeds from 1 to this one", count, 5)
  .parse()
  .opts<{ bugs: string[]; seeds: number }>();

/** The tests that it took to find a counterexample. A failure with none, such as a crash, stops the benchmark. */
function testsToFail({ status, failureMessages, meta }: Assertion): number {
  if (status === "passed") return Infinity;
  if (meta.pun?.status === "failed") return meta.pun.tests;
  const message = failureMessages.join("\n");
  const tests = /Property failed after (\d+) tests/.exec(message)?.[1];
  if (!tests) throw new Error(`A property failed with no counterexample: ${message}`);
  return Number(tests);
}

function run({ name, project, env }: Contender, seed: number, isPlanted: boolean): Map<string, number> {
  const report = join(REPORTS, `${name}-${isPlanted ? "bug" : "twin"}-${seed}.json`);
  rmSync(report, { force: true });
  // The twins share a worker to save time. A bug has its own, so that no other file bears on its search.
  const rest = [...bugs.map((bug) => `${bug}/`), ...(isPlanted ? [] : ["--no-isolate"])];
  spawnSync(
    process.execPath,
    [VITEST, "run", `--project=${project}`, "--reporter=json", `--outputFile=${report}`, ...rest],
    {
      cwd: PROJECT,
      stdio: "ignore",
      env: {
        ...process.env,
        ...env,
        PUN_SEED: `${seed}`,
        FC_SEED: `${seed}`,
        PLANTED: isPlanted ? "1" : "0",
      },
    },
  );
  const { testResults } = JSON.parse(readFileSync(report, "utf8")) as Report;
  const ran = testResults.filter(({ assertionResults }) => assertionResults.length === 1);
  if (ran.length !== bugs.length) throw new Error(`A property did not run. See ${report}.`);
  return new Map(ran.map((file) => [basename(dirname(file.name)), testsToFail(file.assertionResults[0])]));
}

/** For each contender and each bug, the tests to a failure on each seed. */
const hunt = (isPlanted: boolean): number[][][] =>
  CONTENDERS.map((contender) => {
    const runs = Array.from({ length: seeds }, (_, at) => run(contender, at + 1, isPlanted));
    return bugs.map((bug) => runs.map((tests) => tests.get(bug) ?? Infinity));
  });

const failures = (tests: readonly number[]): number => tests.filter(Number.isFinite).length;
const lines = (names: readonly string[]): string[] =>
  ["pun", "fc"].map(
    (tool) =>
      `${linesWritten(
        PROJECT,
        names.map((bug) => `${bug}/${tool}.test.ts`),
      )}`,
  );

mkdirSync(REPORTS, { recursive: true });
const planted = hunt(true);
const twins = hunt(false);
console.log(
  markdownTable(
    [
      "Seeds that found it (median tests)",
      ...CONTENDERS.map(({ name }) => name),
      "Lines, pun",
      "Lines, fast-check",
    ],
    [
      ...bugs.map((bug, at) => [
        bug,
        ...planted.map(({ [at]: tests }) => `${failures(tests)} (${figure(median(tests))})`),
        ...lines([bug]),
      ]),
      [`All, of ${bugs.length * seeds}`, ...planted.map((all) => `${failures(all.flat())}`), ...lines(bugs)],
      ["Twins that failed", ...twins.map((all) => `${failures(all.flat())}`), "", ""],
    ],
  ),
);
console.log(
  `\nfast-check's properties share ${linesWritten(PROJECT, ["fc-helpers.ts"])} more lines of helpers.`,
);
if (failures(twins.flat(2)) > 0) process.exitCode = 1;
