import { isMainThread } from "node:worker_threads";
import { worker } from "workerpool";
import { keepBytecode } from "../cache/launcher.js";

type Task = (...args: never[]) => unknown;

export type Tasks = Readonly<Record<string, Task>>;

/** Makes this thread one of `Workers`. The script exports the result as `tasks` if the main thread may load it too. */
export function serve<Table extends Tasks>(tasks: Table): Table {
  const entries = Object.entries(tasks).map(([name, task]): [string, Task] => [
    name,
    (...args) => {
      const result = task(...args);
      // Once it has answered, the thread may be ended at any time.
      keepBytecode(name);
      return result;
    },
  ]);
  const served = Object.fromEntries(entries);
  if (!isMainThread) worker(served);
  return served as Table;
}
