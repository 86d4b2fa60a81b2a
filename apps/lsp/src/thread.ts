import { join } from "node:path";
import { Worker } from "node:worker_threads";

/** As for `pun check`, so that the editor and the command agree on what is too deep or too large. */
const resourceLimits = { stackSizeMb: 400, maxOldGenerationSizeMb: 900, maxYoungGenerationSizeMb: 96 };

/** `lost` hears why, if the thread dies. Its words finish a sentence such as "Cannot check this file: …". */
export function startThread(
  name: "analysis" | "properties",
  lost: (cause: string) => void,
  workerData?: unknown,
): Worker {
  const worker = new Worker(join(__dirname, `lsp-${name}.cjs`), { resourceLimits, workerData });
  return worker.on("error", ({ message }: Error) =>
    lost(/out of memory/.test(message) ? "its thread ran out of memory" : `its thread died: ${message}`),
  );
}
