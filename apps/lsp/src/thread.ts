import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { causeOfLoss, limitsFor } from "@pun-lang/node";

/** `lost` hears why, if the thread dies. Its words finish a sentence such as "Cannot check this file: …". */
export function startThread(
  name: "analysis" | "properties",
  lost: (cause: string) => void,
  workerData?: unknown,
): Worker {
  const worker = new Worker(join(__dirname, `lsp-${name}.cjs`), { resourceLimits: limitsFor(1), workerData });
  return worker.on("error", (error: Error) => lost(causeOfLoss(error)));
}
