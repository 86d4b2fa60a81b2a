import type { Message } from "@pun-lang/node";
import { coloursFor, tell } from "./terminal.js";

/** `shown` holds those that need no repeating, such as the errors of a file that several others import. */
export function showMessages(messages: readonly Message[], shown = new Set<string>()): void {
  const { isColorSupported } = coloursFor(process.stderr);
  for (const { plain, coloured } of messages) {
    if (!shown.has(plain)) tell(`${isColorSupported ? coloured : plain}\n`);
    shown.add(plain);
  }
}
