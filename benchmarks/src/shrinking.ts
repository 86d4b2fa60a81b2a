// How small the counterexamples are, how long shrinking takes, and how often seeds agree on the answer.
import { Checker } from "@pun-lang/runner";
import { Command } from "commander";
import { figure, markdownTable, median } from "./figures.js";
import { count, someOf } from "./flags.js";
import { programOf } from "./program.js";
import { plant, readWorkload } from "./workloads.js";

/** The constructors that count as nodes: those of a tree that have subtrees, and all those of a term. */
const NODES: Readonly<Record<string, RegExp>> = {
  bst: /\bBin\b/g,
  rbt: /\bBin\b/g,
  stlc: /\b(Lit|Index|Fun|Call)\b/g,
};

const flags = new Command("bench:shrink")
  .description("Measure the shrunk counterexamples of each task.")
  .option("--workloads <a,b>", "these workloads only", someOf(Object.keys(NODES)), Object.keys(NODES))
  .option("--seeds <n>", "run each task on seeds 1 to n", count, 5)
  .parse()
  .opts<{ workloads: string[]; seeds: number }>();

function rowFor(name: string): string[] {
  const { source, mutants } = readWorkload(name);
  const tasks = mutants.flatMap((mutant) => {
    const checker = new Checker(programOf(name, plant(source, mutant)));
    return mutant.properties.map((property) =>
      Array.from({ length: flags.seeds }, (_, at) => checker.check(property, { seed: at + 1 })).flatMap(
        (result) =>
          result.status === "failed"
            ? [{ text: Object.values(result.counterexample).join(), ms: result.shrinkMs }]
            : [],
      ),
    );
  });
  const nodes = tasks.flat().map(({ text }) => text.match(NODES[name])?.length ?? 0);
  const times = tasks.flat().map(({ ms }) => ms);
  const agreeing = tasks.filter((failures) => new Set(failures.map(({ text }) => text)).size === 1);
  const extremes = (values: readonly number[], unit?: string): string[] =>
    [median(values), Math.max(...values)].map((value) => figure(value, unit));
  return [name, ...extremes(nodes), ...extremes(times, " ms"), `${agreeing.length} of ${tasks.length}`];
}

const head = [
  "Workload",
  "Median nodes",
  "Most nodes",
  "Median time",
  "Longest time",
  "Tasks with one answer",
];
console.log(markdownTable(head, flags.workloads.map(rowFor)));
