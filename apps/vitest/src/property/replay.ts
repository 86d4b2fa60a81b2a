import { relative } from "node:path";
import { quoted } from "@pun-lang/node";
import type { FileContext } from "../context.js";
import { VARIABLES } from "../options.js";

/** Printable ASCII that matches the name at the end of a test's full name, and that no shell takes for a flag. */
const patternFor = (name: string): string =>
  `${name
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/^-|[^ -~]|["`%!]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}$`;

/** For a POSIX shell, or on Windows for PowerShell. */
export function replayCommand({ cwd, flags }: FileContext, path: string, name: string, seed: number): string {
  const file = relative(cwd, path).replaceAll("\\", "/");
  const words = [file.startsWith("-") ? `./${file}` : file, ...flags, "-t", patternFor(name)];
  const values = { ...process.env, PUN_SEED: `${seed}` } as NodeJS.ProcessEnv;
  const set = Object.values(VARIABLES).filter((variable) => values[variable]);
  if (process.platform !== "win32")
    return [
      ...set.map((one) => `${one}=${Number(values[one])}`),
      "npx vitest run",
      ...words.map(quoted),
    ].join(" ");
  const inQuotes = (word: string): string => `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
  return [
    ...set.map((one) => `$env:${one}=${Number(values[one])};`),
    "npx vitest run",
    ...words.map(inQuotes),
  ].join(" ");
}
