// The command that repeats a run.
import { relative } from "node:path";
import { quoted } from "@pun-lang/node";
import { DEFAULT_TESTS } from "@pun-lang/runner";
import type { Checked } from "@pun-lang/runner/internal";
import type { Host } from "../host.js";
import { VARIABLES } from "../options.js";
import { LEAST_TESTS, type Settings } from "../settings.js";

/** Printable ASCII that matches the name at the end of a test's full name, and that no shell takes for a flag. */
const patternFor = (name: string): string =>
  `${name
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/^-|[^ -~]|["`%!]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}$`;

const inPowerShell = (word: string): string =>
  /^[\w-]+$/.test(word) ? word : `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;

/** A failure that took this share of the search's time might be out of reach on a slower machine. */
const LATE = 0.25;

/** Gives a number of tests that lets a replay get as far as a late failure, however long that takes. */
export function testsForReplay(
  { found, tests }: Checked<unknown>,
  searchedMs: number,
  settings: Settings,
): number | undefined {
  const endsByClock = settings.tests === undefined && settings.time === undefined;
  if (!found || !endsByClock || tests <= LEAST_TESTS || searchedMs < LATE * settings.searchMs)
    return undefined;
  // With fewer tests than these, a run would try no long lists, or not every input.
  return found.foundBy === "exhaustive" ? DEFAULT_TESTS : 1000 * Math.ceil((tests + 1) / 1000);
}

/**
 * The command is for a POSIX shell, or on Windows for PowerShell. `hadCorpus` is undefined if the corpus is off. A run
 * that found it empty went as one without it does, and so is repeated without the inputs that it has kept since.
 */
export function replayCommand(
  host: Host,
  seed: number,
  hadCorpus: boolean | undefined,
  tests?: number,
): string {
  const file = relative(host.cwd, host.file).replaceAll("\\", "/");
  const words = host.command(file.startsWith("-") ? `./${file}` : file, patternFor);
  const values: NodeJS.ProcessEnv = { ...process.env, PUN_SEED: `${seed}` };
  if (tests !== undefined) values.PUN_TESTS = `${tests}`;
  if (hadCorpus !== undefined) values.PUN_CORPUS = hadCorpus ? "1" : "0";
  const settings = [...Object.values(VARIABLES), "PUN_CORPUS"]
    .filter((variable) => values[variable])
    .map((variable) => `${variable}=${Number(values[variable])}`);
  return process.platform === "win32"
    ? [...settings.map((setting) => `$env:${setting};`), ...words.map(inPowerShell)].join(" ")
    : [...settings, ...words.map(quoted)].join(" ");
}
