// Readers for the values of command-line flags.
import { resolve } from "node:path";
import { InvalidArgumentError } from "commander";

export function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("It must be a number above 0.");
  return Number(text);
}

export function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

export const someOf =
  (known: readonly string[]) =>
  (text: string): string[] => {
    const names = [...new Set(text.split(","))];
    if (!names.every((name) => known.includes(name)))
      throw new InvalidArgumentError(`Choose from ${known.join(", ")}.`);
    return names;
  };

/** pnpm runs a script in its package's folder, but a path is meant from where the command was typed. */
export const path = (text: string): string => resolve(process.env.INIT_CWD ?? ".", text);
