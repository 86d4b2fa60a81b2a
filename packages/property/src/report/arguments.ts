// The lines that show a counterexample's arguments.
import { counted } from "@pun-lang/node";
import type { Argument } from "@pun-lang/runner";
import { shortenRepeats } from "@pun-lang/runner/internal";
import { withEscapes } from "@pun-lang/syntax/internal";
import { listItems } from "@pun-lang/typescript/values";
import type { Journal } from "../inside/applying/journal.js";
import type { Script } from "./script.js";
import { shownAsInput } from "./wording.js";

/** A report lists this many calls. Its record has them all. */
const MOST_LINES = 200;

const isCall = (value: unknown): boolean =>
  Object(value) === value && Object.keys(value as object).join() === "method,args";

const isSequence = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length > 0 && value.every(isCall);

function indented(lines: readonly string[], indent: string): string[] {
  const more = lines.length - MOST_LINES;
  const kept = lines.slice(0, MOST_LINES).map((line) => indent + shortenRepeats(line));
  return more > 0 ? [...kept, `${indent}// and ${counted(more, "more line")}`] : kept;
}

export interface Showing {
  /** These are the arguments that the sources were printed from. */
  readonly values: readonly unknown[];
  /** The body was given these. */
  readonly given: readonly unknown[];
  readonly journal: Journal | undefined;
  readonly script: Script | undefined;
}

/** The script stands for an argument if it has all of that one's calls. */
export function argumentLines(
  args: readonly Argument[],
  { values, given, journal, script }: Showing,
): string[] {
  const applied = new Set<unknown>(journal?.applications.map(({ call }) => call));
  const lines = args.flatMap(({ name, value: source, matters }, at) => {
    const [value, own] = [values[at], given[at]];
    const calls = isSequence(value) && Array.isArray(own) ? own : [own];
    if (calls.length > 0 && calls.every((call) => applied.has(call))) return [];
    const start = `    ${withEscapes(name.replace(/\s+/g, " "))} = `;
    const end = matters ? "" : "   // any value fails";
    if (!isSequence(value)) return [start + shortenRepeats(source) + end];
    const items = listItems(value.map(shownAsInput)).map((item) => `${item},`);
    return [`${start}[`, ...indented(items, "      "), `    ]${end}`];
  });
  return [...lines, ...indented(script?.lines ?? [], "    ")];
}
