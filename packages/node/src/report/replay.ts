import type { Outcome } from "../check/property-run.js";
import type { Settings } from "../check/settings.js";

/** One word for a POSIX shell. */
function quoted(word: string): string {
  return /^[\p{L}\p{M}\d_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function replayCommand(
  outcomes: readonly Outcome[],
  { seed, tests, time, strategy }: Settings,
): string {
  const words = [
    ...new Set(outcomes.map(({ file }) => (file.startsWith("-") ? `./${file}` : file))),
    ...[...new Set(outcomes.map(({ name }) => name))].flatMap((name) => ["--only", name]),
    ...["--seed", seed],
    ...(tests === undefined ? [] : ["--tests", tests]),
    ...(time === undefined ? [] : ["--time", time]),
    ...(strategy === "auto" ? [] : ["--strategy", strategy]),
  ];
  return `pun check ${words.map((word) => quoted(String(word))).join(" ")}`;
}
