import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { figure, markdownTable } from "../figures.js";
import { count, path, someOf } from "../flags.js";
import { compare } from "./compare.js";
import { USES } from "./uses.js";

const INSTALLED = fileURLToPath(new URL("../../.installed/packages", import.meta.url));

const names = USES.map(({ name }) => name);
const command = new Command("bench:packages")
  .description("Compare the results of popular packages under Node alone and under pun.")
  .option("--packages <a,b>", "these packages only", someOf(names), names)
  .option("--inputs <n>", "inputs for each package", count, 200)
  .option("--folder <path>", "install the packages here", path, INSTALLED)
  .parse();
const { packages, inputs, folder } = command.opts<{ packages: string[]; inputs: number; folder: string }>();

const dependencies = Object.fromEntries(USES.map(({ name, version }) => [name, version]));
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies }));
const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
const { status, error, stderr } = spawnSync("npm", ["install", "--prefix", folder, ...flags], {
  encoding: "utf8",
});
if (status !== 0) command.error(`Could not install the packages: ${error?.message ?? stderr}`);

console.log(
  markdownTable(["Package", "By", "Distinct results", "Differences", "Node", "pun, cold", "pun, cached"], []),
);
let differing = 0;
try {
  for (const use of USES.filter(({ name }) => packages.includes(name))) {
    for (const way of ["import", "require"] as const) {
      const { distinct, differences, seconds } = compare(use, way, inputs, folder);
      const times = seconds.map((one) => figure(one, " s"));
      console.log(`| ${[`${use.name} ${use.version}`, way, distinct, differences, ...times].join(" | ")} |`);
      differing += differences;
      if (distinct === 0) throw new Error(`${use.name} threw on every input, so nothing was compared.`);
    }
  }
} catch (thrown) {
  command.error(thrown instanceof Error ? thrown.message : String(thrown));
}
console.log(`\n${differing} of ${2 * inputs * packages.length} results differ.`);
process.exitCode = differing === 0 ? 0 : 1;
