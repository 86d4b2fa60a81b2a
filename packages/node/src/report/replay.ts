import type { Outcome } from "../check/property-run.js";
import type { Settings } from "../check/settings.js";

/** One word for a POSIX shell. */
function quoted(word: string): string {
  return /^[\p{L}\p{M}\d_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The seed would not find a remembered input again, and another machine may not have the store. */
function inputFlags(outcome: Outcome): string[] {
  if (outcome.status !== "failed" || outcome.foundBy !== "memory") return [];
  return outcome.arguments.flatMap(({ name, value }) => ["--input", `${outcome.name}.${name}=${value}`]);
}

function command(outcomes: readonly Outcome[], { seed, tests, time, strategy }: Settings): string {
  const words = [
    ...new Set(outcomes.map(({ file }) => (file.startsWith("-") ? `./${file}` : file))),
    ...[...new Set(outcomes.map(({ name }) => name))].flatMap((name) => ["--only", name]),
    ...outcomes.flatMap(inputFlags),
    ...["--seed", seed],
    ...(tests === undefined ? [] : ["--tests", tests]),
    ...(time === undefined ? [] : ["--time", time]),
    ...(strategy === "auto" ? [] : ["--strategy", strategy]),
  ];
  return `pun check ${words.map((word) => quoted(String(word))).join(" ")}`;
}

/** A line for a POSIX shell that gives these outcomes again. */
export function replayCommand(outcomes: readonly Outcome[], settings: Settings): string {
  if (outcomes.every((outcome) => inputFlags(outcome).length === 0)) return command(outcomes, settings);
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
