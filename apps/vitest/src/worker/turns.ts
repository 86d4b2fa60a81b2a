// vitest's global `expect` serves one test at a time, and so do pun's probes. So a suite that holds a property does not
// run beside other suites, though its own concurrent tests still run together. Any test might call `check`.
import type { RunnerTask } from "vitest";

/** A property's `meta` has this key. As a symbol, it reaches no reporter. */
export const IS_PROPERTY = Symbol.for("pun.property");

/** Gives whether the task may run a property. */
export function takeTurns(task: RunnerTask, hasChecks: boolean): boolean {
  const mayRunOne =
    "tasks" in task
      ? task.tasks.map((inner) => takeTurns(inner, hasChecks)).includes(true)
      : hasChecks || IS_PROPERTY in task.meta;
  if (mayRunOne) task.concurrent = false;
  return mayRunOne;
}
