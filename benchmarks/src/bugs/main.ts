import { writeFileSync } from "node:fs";
import { DEFAULT_TESTS } from "@pun-lang/runner";
import { Command } from "commander";
import { count, path, positive, someOf } from "../flags.js";
import { PEERS } from "../peers/peers.js";
import { runThread } from "../thread.js";
import { workloadNames } from "../workloads.js";
import { ablationTable } from "./ablations.js";
import { chart } from "./chart.js";
import { ABLATED, USUAL } from "./contenders.js";
import { conditions, summary, TASK_HEADING, taskLine } from "./report.js";
import { distinct, scoreWorkloads } from "./scores.js";
import type { Plan, Row } from "./tasks.js";

interface Flags extends Omit<Plan, "capMs"> {
  readonly cap: number;
  readonly ablations?: true;
  readonly chart?: string;
}

const workloads = distinct([...PEERS.keys(), ...workloadNames()]);
const command = new Command("bench:bugs")
  .description("Measure how surely and how soon each contender finds the planted bugs.")
  .option("--workloads <a,b>", "these workloads only", someOf(workloads), workloads)
  .option("--contenders <a,b>", "these contenders only", someOf([...USUAL.keys()]), [...USUAL.keys()])
  .option("--ablations", "run only the search, without a random few techniques each time")
  .option("--hardest <n>", "only tasks that the search does not solve in n tests on seed 0", count)
  .option("--match <text>", "only tasks with this text in their bug/property name", "")
  .option("--seeds <n>", "run each task on seeds 1 to n", count, 3)
  .option("--tests <n>", "accepted inputs per run", count, DEFAULT_TESTS)
  .option("--cap <seconds>", "end a run after this long", positive, 0.15)
  .option("--chart <file>", "write an SVG chart", path)
  .parse();
const flags = command.opts<Flags>();

const contenders = flags.ablations ? [ABLATED] : distinct(flags.contenders);
const plan: Plan = { ...flags, contenders, capMs: 1000 * flags.cap };
const rows: Row[] = [];

console.log(TASK_HEADING);
await runThread<Row>(new URL("worker.js", import.meta.url), plan, (row) => {
  rows.push(row);
  console.log(taskLine(row));
});
if (rows.length === 0) command.error("No task fits these flags.");

const scores = scoreWorkloads(rows);
const runs = rows.map((row) => row.runs);
const table = flags.ablations ? ablationTable(runs, plan.tests) : summary(scores);
console.log(`\n${conditions(plan)}.\n\n${table}`);
if (flags.chart) writeFileSync(flags.chart, chart(scores, conditions(plan)));
