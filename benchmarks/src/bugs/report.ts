import { figure, markdownTable, percent } from "../figures.js";
import { CONTENDERS, HAND_WRITTEN } from "./contenders.js";
import { type Score, scoreTask } from "./scores.js";
import type { Plan, Row } from "./tasks.js";

export const conditions = ({ seeds, tests, capMs }: Plan): string =>
  `${seeds} ${seeds === 1 ? "seed" : "seeds"} a task, at most ${tests.toLocaleString("en-US")} tests and ${figure(capMs / 1000)} s a run`;

const line = (task: string, contender: string, ...figures: string[]): string =>
  task.padEnd(66) + contender.padEnd(16) + figures.map((text) => text.padStart(9)).join("");

export const TASK_HEADING = line("task", "contender", "found", "tests", "ms", "capped");

export function taskLine(row: Row): string {
  const { found, tests, ms, capped } = scoreTask(row);
  return line(
    `${row.workload}/${row.task}`,
    row.contender,
    percent(found),
    figure(tests),
    figure(ms),
    String(capped),
  );
}

function slowest({ tasks }: Score): string {
  const [task] = tasks.filter(({ ms }) => Number.isFinite(ms)).sort((a, b) => b.ms - a.ms);
  return task ? `${figure(task.ms, " ms")} (${task.task})` : "–";
}

export function summary(scores: readonly Score[]): string {
  const head = [
    "Workload",
    "Contender",
    "Tasks found on every seed",
    "Runs found",
    "Runs capped",
    "Median tests",
    "Median time",
    "Against hand-written",
    "Slowest task found",
    "Generator lines",
  ];
  const rows = scores.map((score) => {
    const { workload, contender, tasks, ms } = score;
    const peer = scores.find((other) => other.workload === workload && other.contender === HAND_WRITTEN);
    return [
      workload,
      contender,
      `${tasks.filter(({ found }) => found === 1).length} of ${tasks.length}`,
      percent(score.found),
      String(tasks.reduce((sum, { capped }) => sum + capped, 0)),
      figure(score.tests),
      figure(ms, " ms"),
      peer && Number.isFinite(peer.ms) ? figure(ms / peer.ms, "×") : "–",
      slowest(score),
      String(CONTENDERS.get(contender)?.generatorLines(workload)),
    ];
  });
  return markdownTable(head, rows);
}
