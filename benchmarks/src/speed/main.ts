import { availableParallelism, cpus } from "node:os";
import { Command } from "commander";
import { markdownTable } from "../figures.js";
import { count, path, positive, someOf } from "../flags.js";
import { runThread } from "../thread.js";
import type { Measurement, Settings } from "./measure.js";
import { ROWS } from "./rows.js";

const { rows, ...settings } = new Command("bench:speed")
  .description("Time pun against its peers.")
  .option("--rows <a,b>", "these rows only", someOf(Object.keys(ROWS)), Object.keys(ROWS))
  .option("--file <path>", "time this program at the defaults, as the row `file`", path)
  .option("--other <path>", "time the `pun.cjs` of another build on that file too", path)
  .option(
    "--slow <paths...>",
    "time the slowest of these programs, as the row `slow`",
    (one, all: string[] = []) => [...all, path(one)],
  )
  .option("--rounds <n>", "take the median of this many timings", count, 3)
  .option("--scale <factor>", "multiply every number of tests", positive, 1)
  .parse()
  .opts<Settings & { readonly rows: readonly string[] }>();

const table: string[][] = [];
for (const row of rows) {
  // Each row has a new thread, so that no row's code is optimised for another's data.
  await runThread<Measurement>(
    new URL("worker.js", import.meta.url),
    { row, settings },
    ({ measure, pun, peer, ratio }) => {
      table.push([measure, pun, peer, ratio]);
      console.error(`${row}: ${pun}`);
    },
  );
}
console.log(
  `\nNode ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? "an unknown processor"}.\n`,
);
console.log(markdownTable(["Measure", "pun", "Against", "Ratio"], table));
