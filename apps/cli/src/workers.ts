import { join } from "node:path";
import { Workers } from "@pun-lang/node";
import type { Tasks } from "./worker/worker.js";

export type CommandWorkers = Workers<Tasks>;

export const startWorkers = (most: number): CommandWorkers =>
  new Workers(join(__dirname, "worker.cjs"), most);

export async function withWorkers<T>(
  most: number,
  work: (workers: CommandWorkers) => Promise<T>,
): Promise<T> {
  const workers = startWorkers(most);
  try {
    return await work(workers);
  } finally {
    await workers.close();
  }
}
