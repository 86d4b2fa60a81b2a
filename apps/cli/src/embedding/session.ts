import { join } from "node:path";
import { type Snapshot, type WorkerOptions, Workers } from "@pun-lang/node";
import { loadProgram } from "../load.js";
import type { EmbeddingTasks } from "./worker.js";

/** Does the work if the file has no errors. */
export async function withEmbedding(
  file: string | undefined,
  { runs, ...options }: WorkerOptions & { readonly runs: boolean },
  work: (workers: Workers<EmbeddingTasks>, snapshot: Snapshot) => Promise<void>,
): Promise<void> {
  const workers = new Workers<EmbeddingTasks>(join(__dirname, "embedding.cjs"), 1, options);
  try {
    const snapshot = await loadProgram(workers, file, runs);
    if (snapshot) await work(workers, snapshot);
  } finally {
    await workers.close();
  }
}
