import type { Snapshot } from "@pun-lang/node";
import { showMessages } from "../messages.js";
import { EXIT, say } from "../terminal.js";
import { type CommandWorkers, withWorkers } from "../workers.js";

/** Loads the file, or nothing but the prelude, and does the work if that has no errors. */
function withProgram(
  file: string | undefined,
  work: (workers: CommandWorkers, snapshot: Snapshot) => Promise<boolean>,
): Promise<void> {
  return withWorkers(1, async (workers) => {
    const { snapshot, messages } = await workers.run("load", file ?? { name: "<nothing>", text: "" });
    showMessages(messages);
    if (snapshot === undefined || !(await work(workers, snapshot))) process.exitCode = EXIT.badInput;
  });
}

export function typesCommand(file: string): Promise<void> {
  return withProgram(file, async (workers, snapshot) => {
    const lines = await workers.run("listTypes", snapshot);
    if (lines.length > 0) say(lines.join("\n"));
    return true;
  });
}

export function evalCommand(file: string | undefined, { expression }: { expression: string }): Promise<void> {
  return withProgram(file, async (workers, snapshot) => {
    const { text, messages } = await workers.run("evaluate", snapshot, { name: "<term>", text: expression });
    showMessages(messages);
    if (text !== undefined) say(text);
    return text !== undefined;
  });
}
