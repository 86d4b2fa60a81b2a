// What a narrower type costs: the same property in vitest, with that type and with its plain one.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { figure, markdownTable, median } from "./figures.js";
import { count } from "./flags.js";
import { VITEST, writeConfig } from "./vitest-project.js";

interface Meta {
  readonly pun?: { readonly status: string; readonly tests: number; readonly discarded: number };
  readonly microseconds: number;
}

interface Report {
  readonly testResults: readonly {
    readonly assertionResults: readonly { readonly title: string; readonly meta: Meta }[];
  }[];
}

const PROJECT = fileURLToPath(new URL("../.installed/narrower", import.meta.url));
/** Whichever type first runs a piece of the engine pays for compiling it, so the first rounds do not count. */
const WARM_UP_ROUNDS = 2;
const MOST_RATIO = 1.5;

const FORMATS = ["uuid", "email", "uri", "hostname", "ipv4", "ipv6", "date", "date-time", "json"];

const PAIRS: readonly (readonly [narrower: string, plain: string])[] = [
  ["Int<0, 4102444800000>", "Int"],
  ["Int<1, 12>[]", "Int[]"],
  ["Between<0, 1>", "number"],
  ["Between<1n, 0xffffffffffffffffffffffffffffffffn>", "bigint"],
  ["Sized<string, 1, 8>", "string"],
  ["Sized<Int[], 3, 50>", "Int[]"],
  ["Sized<Uint8Array, 32>", "Uint8Array"],
  ["Sized<Set<string>, 2, 3>", "Set<string>"],
  [String.raw`Matching<"[A-Z]{3}-\\d{4}">`, "string"],
  [String.raw`Matching<"(?=.*[A-Z])(?=.*\\d)\\S{8,20}">`, "string"],
  [String.raw`Matching<"(\\w+)=\\1">`, "string"],
  ...FORMATS.map((name) => [`Format<"${name}">`, "string"] as const),
];

const flags = new Command("bench:narrower")
  .description("Compare the CPU time of a test with a narrower type to that of one with the plain type.")
  .option("--rounds <n>", "take the median of n rounds", count, 7)
  .option("--tests <n>", "run n tests in each property", count, 5000)
  .parse()
  .opts<{ rounds: number; tests: number }>();

/** The body does next to nothing, so the time is pun's own. The types take turns, so that a busy spell slows them alike. */
function testFile(): string {
  const types = [...new Set(PAIRS.flat())];
  const round = (seed: number): string[] =>
    (seed % 2 === 0 ? types : types.toReversed()).map(
      (type) =>
        `property(${JSON.stringify(type)}, (x: ${type}) => x !== undefined, { seed: ${seed}, tests: ${flags.tests} });`,
    );
  return `import { type Between, type Format, type Int, type Matching, property, type Sized } from "@pun-lang/cli/test";
    import { beforeEach } from "vitest";
    beforeEach(({ task }) => {
      const before = process.cpuUsage();
      return () => {
        const { user, system } = process.cpuUsage(before);
        task.meta.microseconds = user + system;
      };
    });
    ${Array.from({ length: WARM_UP_ROUNDS + flags.rounds }, (_, at) => round(at + 1).join("\n")).join("\n")}`;
}

rmSync(PROJECT, { recursive: true, force: true });
mkdirSync(PROJECT, { recursive: true });
writeConfig(PROJECT, { hasPlugin: true });
writeFileSync(join(PROJECT, "types.test.ts"), testFile());
const args = [VITEST, "run", "--reporter=json", "--outputFile=report.json", "--testTimeout=60000"];
const { status, stderr } = spawnSync(process.execPath, args, { cwd: PROJECT, encoding: "utf8" });
if (status !== 0) throw new Error(`A property in ${PROJECT} did not pass. ${stderr}`);
const report = JSON.parse(readFileSync(join(PROJECT, "report.json"), "utf8")) as Report;
const results = report.testResults.flatMap(({ assertionResults }) => assertionResults);

const runsOf = (type: string): Meta[] =>
  results
    .filter(({ title }) => title === type)
    .slice(WARM_UP_ROUNDS)
    .map(({ meta }) => meta);
const costOf = (type: string): number =>
  median(runsOf(type).map(({ pun, microseconds }) => microseconds / (pun?.tests ?? Number.NaN)));

const rows = PAIRS.map(([narrower, plain]) => {
  const ratio = costOf(narrower) / costOf(plain);
  const discarded = runsOf(narrower).reduce((sum, { pun }) => sum + (pun?.discarded ?? 0), 0);
  if (!(ratio <= MOST_RATIO) || discarded > 0) process.exitCode = 1;
  const costs = [narrower, plain].map((type) => figure(costOf(type), " µs"));
  return [`\`${narrower}\``, costs[0], `\`${plain}\``, costs[1], figure(ratio, "×"), `${discarded}`];
});
console.log(
  markdownTable(["Type", "CPU per test", "Plain type", "CPU per test", "Ratio", "Discarded"], rows),
);
