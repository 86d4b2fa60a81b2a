import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { count, path, positive, someOf } from "../flags.js";
import { BUGS, bugNames, readBug } from "./bugs.js";
import { CONTENDERS } from "./contenders.js";
import { HEADING, rowLine, summary } from "./report.js";
import { type Plan, type Row, runTrials } from "./trials.js";

const INSTALLED = fileURLToPath(new URL("../../.installed", import.meta.url));

const [bugs, contenders] = [bugNames(), [...CONTENDERS.keys()]];
const command = new Command("bench:real")
  .description("Compare pun with fast-check on bugs that shipped in npm packages.")
  .option("--bugs <a,b>", "these bugs only", someOf(bugs), bugs)
  .option("--contenders <a,b>", "these contenders only", someOf(contenders), contenders)
  .option("--seeds <n>", "run each bug on seeds 1 to n", count, 5)
  .option("--tests <n>", "accepted inputs per run", count, 10_000)
  .option("--cap <seconds>", "end a search after this long", positive, 20)
  .option("--folder <path>", "install the packages here", path, INSTALLED)
  .parse();
const plan = command.opts<Plan & { readonly bugs: readonly string[] }>();

const rows: Row[] = [];
console.log(HEADING);
try {
  for (const name of plan.bugs) {
    for (const row of runTrials(readBug(join(BUGS, name)), plan)) {
      rows.push(row);
      console.log(rowLine(row));
    }
  }
} catch (error) {
  command.error(error instanceof Error ? error.message : String(error));
}
console.log(`\nSeeds 1 to ${plan.seeds}, each for ${plan.tests} tests or ${plan.cap} s.\n\n${summary(rows)}`);
