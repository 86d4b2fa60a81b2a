import { join } from "node:path";
import { type Snapshot, Workers } from "@pun-lang/node";
import { showMessages } from "../messages.js";
import { EXIT } from "../terminal.js";
import type { EmbeddingTasks } from "./worker.js";

/** Loads the file, or nothing but the prelude, and does the work if that has no errors. */
export async function withEmbedding(
  file: string | undefined,
  /** Whether to load the JavaScript that it imports. */
  runs: boolean,
  work: (workers: Workers<EmbeddingTasks>, snapshot: Snapshot) => Promise<void>,
): Promise<void> {
  const workers = new Workers<EmbeddingTasks>(join(__dirname, "embedding.cjs"));
  try {
    const { snapshot, messages } = await workers.run("load", file ?? { name: "<nothing>", text: "" }, {
      runs,
    });
    showMessages(messages);
    if (snapshot === undefined) process.exitCode = EXIT.badInput;
    else await work(workers, snapshot);
  } finally {
    await workers.close();
  }
}
