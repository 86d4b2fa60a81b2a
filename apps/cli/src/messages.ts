import type { Place } from "@pun-lang/syntax";
import { coloursFor, tell } from "./terminal.js";

/** A diagnostic, or a problem with a file as a whole, ready to be shown. */
export interface Message extends Partial<Place> {
  readonly severity: "error" | "warning";
  readonly title: string;
  readonly plain: string;
  readonly coloured: string;
}

export function problemMessage(file: string, title: string): Message {
  return {
    file,
    severity: "error",
    title,
    plain: `error: ${title}`,
    coloured: `\u001b[31merror\u001b[39m: ${title}`,
  };
}

/** `shown` holds those that need no repeating, such as the errors of a file that several others import. */
export function showMessages(messages: readonly Message[], shown = new Set<string>()): void {
  const { isColorSupported } = coloursFor(process.stderr);
  for (const { plain, coloured } of messages) {
    if (!shown.has(plain)) tell(`${isColorSupported ? coloured : plain}\n`);
    shown.add(plain);
  }
}
