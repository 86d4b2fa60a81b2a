import type { Snapshot } from "@pun-lang/node";
import { loadProgram } from "../load.js";
import { showMessages } from "../messages.js";
import { EXIT, say, tell } from "../terminal.js";
import { type CommandWorkers, withWorkers } from "../workers.js";

/** Does the work if the file has no errors. The work tells whether it succeeded. */
function withProgram(
  file: string | undefined,
  runs: boolean,
  work: (workers: CommandWorkers, snapshot: Snapshot) => Promise<boolean>,
): Promise<void> {
  return withWorkers(1, {}, async (workers) => {
    const snapshot = await loadProgram(workers, file, runs);
    if (snapshot && !(await work(workers, snapshot))) process.exitCode = EXIT.badInput;
  });
}

export function typesCommand(file: string): Promise<void> {
  return withProgram(file, false, async (workers, snapshot) => {
    const lines = await workers.run("listTypes", snapshot);
    if (lines.length > 0) say(lines.join("\n"));
    return true;
  });
}

export function evalCommand(file: string | undefined, { expression }: { expression: string }): Promise<void> {
  return withProgram(file, true, async (workers, snapshot) => {
    const { text, messages, output } = await workers.run("evaluate", snapshot, {
      name: "<term>",
      text: expression,
    });
    if (output) tell(output.replace(/\n$/, ""));
    showMessages(messages);
    if (text !== undefined) say(text);
    return text !== undefined;
  });
}
