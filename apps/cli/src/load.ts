import type { Snapshot, Workers } from "@pun-lang/node";
import { showMessages } from "./messages.js";
import { EXIT } from "./terminal.js";
import type { Tasks } from "./worker/worker.js";

/** Loads the file, or nothing but the prelude, and shows its messages. Errors set the exit status, and give nothing. */
export async function loadProgram(
  workers: Pick<Workers<Pick<Tasks, "load">>, "run">,
  file: string | undefined,
  /** Whether to load the JavaScript that it imports. */
  runs: boolean,
): Promise<Snapshot | undefined> {
  const { snapshot, messages } = await workers.run("load", file ?? { name: "<nothing>", text: "" }, { runs });
  showMessages(messages);
  if (snapshot === undefined) process.exitCode = EXIT.badInput;
  return snapshot;
}
