import picocolors from "picocolors";

export const EXIT = { ok: 0, failed: 1, badInput: 2, interrupted: 130 } as const;

/** A mistake in the command line, or in what it names. Its message is for the user. */
export class UsageError extends Error {}

export type Colours = ReturnType<typeof picocolors.createColors>;

export function coloursFor(stream: NodeJS.WriteStream): Colours {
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

export function complain(message: string): void {
  tell(`${coloursFor(process.stderr).red("error")}: ${message}`);
}

export function warn(message: string): void {
  tell(`${coloursFor(process.stderr).yellow("warning")}: ${message}`);
}

/** With commas between thousands. `toLocaleString` would take milliseconds to load its data. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
