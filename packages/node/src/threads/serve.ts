import { worker } from "workerpool";
import { keepBytecode } from "../cache/launcher.js";

type Task = (...args: never[]) => unknown;

/** Makes this thread one of `Workers`. */
export function serve(tasks: Readonly<Record<string, Task>>): void {
  const served = Object.entries(tasks).map(([name, task]): [string, Task] => [
    name,
    async (...args) => {
      const result = await task(...args);
      // Once it has answered, the thread may be ended at any time.
      keepBytecode(name);
      return result;
    },
  ]);
  worker(Object.fromEntries(served));
}
