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

/** The command is for a POSIX shell, or on Windows for PowerShell. */
export function replayCommand(host: Host, seed: number): string {
  const file = relative(host.cwd, host.file).replaceAll("\\", "/");
  const words = host.command(file.startsWith("-") ? `./${file}` : file, patternFor);
  const values: NodeJS.ProcessEnv = { ...process.env, PUN_SEED: `${seed}` };
  const settings = Object.values(VARIABLES)
    .filter((variable) => values[variable])
    .map((variable) => `${variable}=${Number(values[variable])}`);
  return process.platform === "win32"
    ? [...settings.map((setting) => `$env:${setting};`), ...words.map(inPowerShell)].join(" ")
    : [...settings, ...words.map(quoted)].join(" ");
}
