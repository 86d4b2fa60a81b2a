// vitest's global `expect` serves one test at a time, and a property reads its state for each input. So a suite that
// holds a property does not run beside other suites, though its own concurrent tests still run together.
import type { RunnerTask } from "vitest";

/** A property's `meta` has this key. As a symbol, it reaches no reporter. */
export const IS_PROPERTY = Symbol.for("pun.property");

/** Gives whether the task is a property or holds one. */
export function runPropertiesAlone(task: RunnerTask): boolean {
  const holdsOne =
    "tasks" in task ? task.tasks.map(runPropertiesAlone).includes(true) : IS_PROPERTY in task.meta;
  if (holdsOne) task.concurrent = false;
  return holdsOne;
}
