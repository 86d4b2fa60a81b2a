// No code can catch the end of a worker that has run out of memory. So while a property runs, it keeps a note in a folder
// of the runner's main process, which reports the notes that are left.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "./host.js";

/** Gives the function that takes the note away. */
export function leaveNote({ running, fullTitle }: Host, seed: number, replay: string): () => void {
  if (running === undefined) return () => {};
  const path = join(running.folder, encodeURIComponent(running.key));
  const lines = [
    `The worker ended while it ran the property ${JSON.stringify(fullTitle)}, with seed ${seed}.`,
    "The usual cause is an input that takes all the memory, as a large `n` does in `new Array(n).fill(0)`. Give such a number a bound.",
    "",
    `Replay: ${replay}`,
  ];
  writeFileSync(path, lines.join("\n"));
  return () => rmSync(path, { force: true });
}

/** Gives the message of each property that did not finish, by its key. */
export function takeNotes(folder: string): Map<string, string> {
  const notes = new Map<string, string>();
  for (const name of readdirSync(folder)) {
    notes.set(decodeURIComponent(name), readFileSync(join(folder, name), "utf8"));
    rmSync(join(folder, name));
  }
  return notes;
}
