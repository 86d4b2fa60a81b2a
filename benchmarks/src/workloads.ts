// Reads the workloads: correct programs, each with bugs to plant in it.
import { readdirSync, readFileSync } from "node:fs";

/** A bug, as a change to a source text. */
export interface Edit {
  readonly find: string;
  readonly replace: string;
}

export interface Mutant extends Edit {
  readonly name: string;
  /** Properties that the bug breaks. Each makes one task. */
  readonly properties: readonly string[];
  /** For each of those properties, the source of arguments that break it. */
  readonly witnesses: Readonly<Record<string, readonly string[]>>;
}

export interface Workload {
  readonly name: string;
  readonly source: string;
  readonly mutants: readonly Mutant[];
}

const FOLDER = new URL("../workloads/", import.meta.url);

export const workloadNames = (): string[] =>
  readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .sort();

export const baseFile = (name: string): URL => new URL(`${name}/base.pun`, FOLDER);

export function readWorkload(name: string): Workload {
  return {
    name,
    source: readFileSync(baseFile(name), "utf8"),
    mutants: JSON.parse(readFileSync(new URL(`${name}/mutants.json`, FOLDER), "utf8")),
  };
}

export function plant(source: string, { find, replace }: Edit): string {
  const parts = source.split(find);
  if (parts.length !== 2) throw new Error(`Expected one match, and found ${parts.length - 1}, of: ${find}`);
  return parts.join(replace);
}
