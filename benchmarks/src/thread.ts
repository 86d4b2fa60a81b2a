import { Worker } from "node:worker_threads";

/** As much as the `pun` command gives its own threads. The main thread's stack is too shallow for pun. */
const LIMITS = { stackSizeMb: 400, maxYoungGenerationSizeMb: 96 };

/** Runs a module in a thread of its own, with `data` as its `workerData`, and hears what it posts. */
export function runThread<Message>(
  module: URL,
  data: unknown,
  hear: (message: Message) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    new Worker(module, { workerData: data, resourceLimits: LIMITS })
      .on("message", hear)
      .on("error", reject)
      .on("exit", () => resolve());
  });
}
