import { join } from "node:path";
import { type WorkerOptions, Workers } from "@pun-lang/node";
import type { Tasks } from "./worker/worker.js";

export type CommandWorkers = Workers<Tasks>;

export async function withWorkers<T>(
  most: number,
  options: WorkerOptions,
  work: (workers: CommandWorkers) => Promise<T>,
): Promise<T> {
  const workers = new Workers<Tasks>(join(__dirname, "worker.cjs"), most, options);
  try {
    return await work(workers);
  } finally {
    await workers.close();
  }
}
