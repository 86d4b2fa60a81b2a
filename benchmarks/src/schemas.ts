// The share of inputs that a dozen ordinary schemas accept, under each schema library, as properties in vitest.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { figure, markdownTable, median } from "./figures.js";
import { count, someOf } from "./flags.js";
import { VITEST, writeConfig } from "./vitest-project.js";

interface Result {
  readonly name: string;
  readonly tests: number;
  readonly discarded: number;
  readonly ms: number;
}

interface Report {
  readonly testResults: readonly {
    readonly assertionResults: readonly { readonly meta: { readonly pun?: Result } }[];
  }[];
}

const SOURCE = fileURLToPath(new URL("../programs/schemas", import.meta.url));
const PROJECT = fileURLToPath(new URL("../.installed/schemas", import.meta.url));

const read = (name: string): string => readFileSync(join(SOURCE, `${name}.ts`), "utf8");

const LIBRARIES: Readonly<Record<string, string>> = {
  zod4: read("zod"),
  zod3: read("zod").replace('from "zod"', 'from "zod3"'),
  valibot: read("valibot"),
  arktype: read("arktype"),
};

const NAMES = Array.from(read("zod").matchAll(/^export const (\w+)/gm), ([, name]) => name);

const flags = new Command("bench:schemas")
  .description("Count the inputs that a dozen schemas accept, under each schema library.")
  .option("--libraries <a,b>", "these libraries only", someOf(Object.keys(LIBRARIES)), Object.keys(LIBRARIES))
  .option("--tests <n>", "run so many tests of each schema", count, 1000)
  .option("--seed <n>", "use this seed", count, 1)
  .parse()
  .opts<{ libraries: string[]; tests: number; seed: number }>();

/** Mending could meet the target with one value over and over, so the different ones are counted too. */
const TEST_FILE = `
import { writeFileSync } from "node:fs";
import { serialize } from "node:v8";
import { property } from "@pun-lang/cli/test";
import { afterAll } from "vitest";
import { ${NAMES.join(", ")} } from "./schemas.js";

type Output<S extends { "~standard": { types?: { output: unknown } } }> = NonNullable<S["~standard"]["types"]>["output"];
const seen = Object.fromEntries(${JSON.stringify(NAMES)}.map((name) => [name, new Set<string>()]));
afterAll(() => writeFileSync("different.json", JSON.stringify(seen, (_, one) => (one instanceof Set ? one.size : one))));
${NAMES.map(
  (name) => `property("${name}", (value: Output<typeof ${name}>) => {
  seen.${name}.add(serialize(value).toString("latin1"));
}, { using: { ${name} }, tests: ${flags.tests} });`,
).join("\n")}
`;

function run(library: string): (Result & { readonly different: number })[] {
  rmSync(PROJECT, { recursive: true, force: true });
  mkdirSync(PROJECT, { recursive: true });
  writeConfig(PROJECT, { hasPlugin: true });
  writeFileSync(join(PROJECT, "schemas.ts"), LIBRARIES[library]);
  writeFileSync(join(PROJECT, "schemas.test.ts"), TEST_FILE);
  const args = [VITEST, "run", "--reporter=json", "--outputFile=report.json", "--testTimeout=120000"];
  spawnSync(process.execPath, args, { cwd: PROJECT, env: { ...process.env, PUN_SEED: `${flags.seed}` } });
  const json = (name: string): unknown => JSON.parse(readFileSync(join(PROJECT, name), "utf8"));
  const [{ assertionResults }] = (json("report.json") as Report).testResults;
  const results = assertionResults.flatMap(({ meta }) => meta.pun ?? []);
  if (results.length < NAMES.length) throw new Error(`A property did not run. See ${PROJECT}/report.json.`);
  const different = json("different.json") as Record<string, number>;
  return results.map((result) => ({ ...result, different: different[result.name] }));
}

const percent = (share: number): string => `${Math.floor(100 * share)}%`;
const runs = flags.libraries.map(run);
const rows = NAMES.map((name, at) => [
  name,
  ...runs.map(({ [at]: { tests, discarded, different } }) => {
    const inputs = tests + discarded;
    return `${percent(tests / inputs)} (${percent(different / inputs)})`;
  }),
]);
const times = runs.map((results) => figure(median(results.map(({ ms, tests }) => ms / tests)), " ms"));
console.log(
  markdownTable(
    ["Accepted (and different)", ...flags.libraries],
    [...rows, ["Median time of a test", ...times]],
  ),
);
