import { withEscapes } from "@pun-lang/syntax/internal";
import type { Outcome } from "./property-run.js";
import type { Settings } from "./settings.js";

/** Linux passes a command no word over 128 kB. A longer input is left to the store. */
const LONGEST_INPUT = 100_000;

const inOctal = (text: string): string =>
  Array.from(Buffer.from(text), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");

/** One word for a POSIX shell, whose quotes have no escapes. What cannot be shown safely comes from `printf`. */
export function quoted(word: string): string {
  if (withEscapes(word) === word)
    return /^[\p{L}\p{M}\d_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  // The shell drops the line ends that a command's output ends with.
  const body = word.replace(/\n+$/, "");
  const ending = word.slice(body.length);
  return `"$(printf '${body.replace(/[^\w ./=,]/gu, inOctal)}')${ending}"`;
}

/** The seed would not find a remembered input again, or one that came of the corpus, and another machine may not have the store. */
function inputFlags(outcome: Outcome, { corpus }: Settings): string[] {
  if (outcome.status !== "failed" || (outcome.foundBy !== "memory" && !corpus)) return [];
  const flags = outcome.arguments.flatMap(({ name, value }) => [
    "--input",
    `${outcome.name}.${name}=${value}`,
  ]);
  return Buffer.byteLength(flags.join(" ")) > LONGEST_INPUT ? [] : flags;
}

function command(outcomes: readonly Outcome[], settings: Settings): string {
  const { seed, tests, time, strategy, corpus } = settings;
  const words = [
    ...new Set(outcomes.map(({ file }) => (file.startsWith("-") ? `./${file}` : file))),
    ...[...new Set(outcomes.map(({ name }) => name))].flatMap((name) => ["--only", name]),
    ...outcomes.flatMap((outcome) => inputFlags(outcome, settings)),
    ...["--seed", seed],
    ...(tests === undefined ? [] : ["--tests", tests]),
    ...(time === undefined ? [] : ["--time", time]),
    ...(strategy === "auto" ? [] : ["--strategy", strategy]),
    ...(corpus && outcomes.some(({ status }) => status !== "failed") ? ["--corpus"] : []),
  ];
  return `pun check ${words.map((word) => quoted(String(word))).join(" ")}`;
}

/** A line for a POSIX shell that gives these outcomes again. */
export function replayCommand(outcomes: readonly Outcome[], settings: Settings): string {
  if (outcomes.every((outcome) => inputFlags(outcome, settings).length === 0))
    return command(outcomes, settings);
  // An input goes to every property of its name, so each file gets a command of its own.
  const files = [...new Set(outcomes.map(({ file }) => file))];
  return files
    .map((file) =>
      command(
        outcomes.filter((outcome) => outcome.file === file),
        settings,
      ),
    )
    .join("; ");
}
