import { showMessages } from "../messages.js";
import { EXIT } from "../terminal.js";
import type { Snapshot } from "../worker/snapshot.js";
import { Workers } from "../workers.js";
import type { EmbeddingTasks } from "./worker.js";

/** Loads the file, or nothing but the prelude, and does the work if that has no errors. */
export async function withEmbedding(
  file: string | undefined,
  work: (workers: Workers<EmbeddingTasks>, snapshot: Snapshot) => Promise<void>,
): Promise<void> {
  const workers = new Workers<EmbeddingTasks>(1, "embedding.cjs");
  try {
    const { snapshot, messages } = await workers.run("load", file ?? { name: "<nothing>", text: "" });
    showMessages(messages);
    if (snapshot === undefined) process.exitCode = EXIT.badInput;
    else await work(workers, snapshot);
  } finally {
    await workers.close();
  }
}
