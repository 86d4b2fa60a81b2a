import type { Colours } from "@pun-lang/node";
import { withEscapes } from "@pun-lang/syntax/internal";
import picocolors from "picocolors";

export const EXIT = { ok: 0, failed: 1, badInput: 2, interrupted: 130, terminated: 143 } as const;

export function coloursFor(stream: NodeJS.WriteStream): Colours & { readonly isColorSupported: boolean } {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
  return picocolors.createColors(wanted && !NO_COLOR);
}

export function say(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function tell(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** A message may quote a file's name or an argument, which may hold anything. */
const shown = (message: string): string => message.replace(/[^\n]+/g, withEscapes);

export function complain(message: string): void {
  tell(`${coloursFor(process.stderr).red("error")}: ${shown(message)}`);
}

export function warn(message: string): void {
  tell(`${coloursFor(process.stderr).yellow("warning")}: ${shown(message)}`);
}
