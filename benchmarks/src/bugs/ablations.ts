// What each technique earns: the search without it, beside the whole search, over all the tasks at once.
import { figure, markdownTable, mean } from "../figures.js";
import { AUTO } from "./contenders.js";
import { distinct } from "./scores.js";
import type { Plan, Row } from "./tasks.js";

/** A run that misses counts as if it had gone on this many times as long. */
const MISS = 3;

export function ablationTable(rows: readonly Row[], { tests }: Plan): string {
  const scores = distinct(rows.map(({ contender }) => contender)).map((contender) => {
    const runs = rows.filter((row) => row.contender === contender).flatMap((row) => row.runs);
    const typical = (values: number[]): number => Math.exp(mean(values.map(Math.log)));
    return {
      contender,
      found: `${runs.filter(({ end }) => end === "found").length} of ${runs.length}`,
      tests: typical(runs.map((run) => (run.end === "found" ? run.tests : MISS * tests))),
      ms: typical(runs.map((run) => (run.end === "found" ? run.ms : MISS * run.ms))),
    };
  });
  const whole = scores.find(({ contender }) => contender === AUTO) ?? scores[0];
  return markdownTable(
    ["Contender", "Runs found", "Tests", "Time"],
    scores.map((score) => [
      score.contender,
      score.found,
      figure(score.tests / whole.tests, "×"),
      figure(score.ms / whole.ms, "×"),
    ]),
  );
}
