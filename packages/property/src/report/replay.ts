// The command that repeats a run.
import { relative } from "node:path";
import { quoted } from "@pun-lang/node";
import type { Host } from "../host.js";
import { VARIABLES } from "../options.js";

/** Printable ASCII that matches the name at the end of a test's full name, and that no shell takes for a flag. */
const patternFor = (name: string): string =>
  `${name
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/^-|[^ -~]|["`%!]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}$`;

const inPowerShell = (word: string): string =>
  /^[\w-]+$/.test(word) ? word : `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;

/**
 * The command is for a POSIX shell, or on Windows for PowerShell. `hadCorpus` is undefined if the corpus is off. A run
 * that found it empty went as one without it does, and so is repeated without the inputs that it has kept since.
 */
export function replayCommand(host: Host, seed: number, hadCorpus: boolean | undefined): string {
  const file = relative(host.cwd, host.file).replaceAll("\\", "/");
  const words = host.command(file.startsWith("-") ? `./${file}` : file, patternFor);
  const values: NodeJS.ProcessEnv = { ...process.env, PUN_SEED: `${seed}` };
  if (hadCorpus !== undefined) values.PUN_CORPUS = hadCorpus ? "1" : "0";
  const settings = [...Object.values(VARIABLES), "PUN_CORPUS"]
    .filter((variable) => values[variable])
    .map((variable) => `${variable}=${Number(values[variable])}`);
  return process.platform === "win32"
    ? [...settings.map((setting) => `$env:${setting};`), ...words.map(inPowerShell)].join(" ")
    : [...settings, ...words.map(quoted)].join(" ");
}
