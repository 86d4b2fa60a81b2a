import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { count, path, positive, someOf } from "../flags.js";
import { HEGEL, npmInstall } from "../npm.js";
import { BENCHMARKS, readSet, setNames } from "./bugs.js";
import { chart } from "./chart.js";
import { counts, heading, rowLine, summary } from "./report.js";
import { CONTENDERS, type Plan, type Row, runTrials } from "./trials.js";

interface Flags extends Plan {
  readonly set: string;
  readonly bugs?: string;
  readonly jobs: number;
  readonly chart?: string;
}

const contenders = [...new Set(Object.values(CONTENDERS).flatMap(Object.keys))];
const command = new Command("bench:real")
  .description("Compare pun with fast-check and Hegel on bugs that shipped in npm packages.")
  .addOption(new Option("--set <name>", "the folder of bugs").choices(setNames()).default("real-bugs"))
  .option("--bugs <a,b>", "these bugs only")
  .option("--contenders <a,b>", "these contenders only", someOf(contenders), contenders)
  .option("--seeds <n>", "run each bug on seeds 1 to n", count, 3)
  .option("--cap <seconds>", "the CPU time that a property gets", positive, 10)
  .addOption(new Option("--defaults", "stop at the defaults, and print only counts").conflicts("chart"))
  .option("--jobs <n>", "hunt for so many bugs at once", count, availableParallelism())
  .option("--chart <file>", "write an SVG chart", path)
  .option("--folder <path>", "install the packages here", path, join(BENCHMARKS, ".installed"))
  .parse();
const flags = command.opts<Flags>();
const plan: Plan = { ...flags, folder: join(flags.folder, flags.set) };

const set = readSet(flags.set);
const names = set.map(({ name }) => name);
const wanted = flags.bugs?.split(",") ?? names;
if (!wanted.every((name) => names.includes(name))) command.error(`Choose bugs from ${names.join(", ")}.`);
const waiting = set.filter(({ name }) => wanted.includes(name));

const rows: Row[] = [];
const errors: string[] = [];

/** A bug that cannot be run does not lose the results of the others. */
async function work(): Promise<void> {
  for (let bug = waiting.shift(); bug !== undefined; bug = waiting.shift()) {
    try {
      for (const row of await runTrials(bug, plan)) {
        rows.push(row);
        if (!plan.defaults) console.log(rowLine(row, plan.cap));
      }
    } catch (error) {
      errors.push(`${bug.name} is left out. ${error instanceof Error ? error.message : error}`);
    }
  }
}

// Every bug's folder is below this one, so they share one copy.
if (plan.contenders.includes("hegel") && waiting.some(({ language }) => language === "typescript"))
  await npmInstall(plan.folder, HEGEL);

if (!plan.defaults) console.log(heading(plan.cap));
await Promise.all(Array.from({ length: flags.jobs }, work));
const conditions = `${flags.set}, seeds 1 to ${plan.seeds}.`;
console.log(`\n${conditions} ${plan.defaults ? counts(rows) : summary(rows, plan.cap)}`);
mkdirSync(plan.folder, { recursive: true });
writeFileSync(join(plan.folder, "runs.json"), JSON.stringify(rows, undefined, 2));
if (flags.chart && rows.length > 0) writeFileSync(flags.chart, chart(rows, plan.cap, conditions));
if (errors.length > 0) command.error(`\n${errors.join("\n\n")}`);
