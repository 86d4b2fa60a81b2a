// What all of a property's messages are made from.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { inspect } from "node:util";
import { headline, type Outcome, PLAIN } from "@pun-lang/node";
import type { CallFrame } from "@pun-lang/node/background";
import type { Excerpt } from "@pun-lang/runner";
import { withEscapes } from "@pun-lang/syntax/internal";
import { printValue } from "@pun-lang/typescript/values";
import { userFrames } from "../call/faults.js";
import type { Host } from "../host.js";

/** The circumstances of a run, which its messages mention. */
export interface Scene {
  readonly host: Host;
  /** Its stack starts where the property is declared. */
  readonly declaredAt: Error;
  /** The command that repeats the run. */
  readonly replay: string;
  /** The run started from inputs that earlier runs kept, so no command is sure to repeat it. */
  readonly hadCorpus?: boolean | undefined;
}

const inspected = (value: unknown): string =>
  withEscapes(inspect(value, { breakLength: Number.POSITIVE_INFINITY }));

export const shown = (value: unknown): string => printValue(value, inspected);

/** A reader expects to paste an input, so any part that is not source says so. */
export const shownAsInput = (value: unknown): string =>
  printValue(value, (other) => `${inspected(other)} /* cannot be pasted */`);

export function excerptAt({ file, line, column: given }: CallFrame, cwd: string): Excerpt {
  let source = "";
  try {
    source = readFileSync(file, "utf8");
  } catch {
    // The place alone will do.
  }
  const lines = source.split("\n");
  // Once a compiler has made the callee a property of its module, V8 points at the bracket after it.
  const column = given - (/[\w$.]+(?=\($)/.exec((lines[line - 1] ?? "").slice(0, given))?.[0].length ?? 0);
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  const text = (lines[line - 1] ?? "").slice(column - 1).trim();
  return { file: relative(cwd, file), line, column, start, end: start + text.length, text };
}

const frameLine = ({ name, file, line, column }: CallFrame): string =>
  `\n    at ${name ? `${name} (${file}:${line}:${column})` : `${file}:${line}:${column}`}`;

/**
 * An error that a runner shows at the place of another, and with that one's diff and cause. Its stack has only the
 * user's frames. If the model has none of those, it has the property's.
 */
export function errorLike(
  model: Error,
  { name, message }: Pick<Error, "name" | "message">,
  { host, declaredAt }: { readonly host: Pick<Host, "isTool">; readonly declaredAt: Error },
): Error {
  const own = userFrames(model, host);
  const frames = own.length > 0 ? own : userFrames(declaredAt, host);
  const error = Object.assign(new Error(), { ...model }, "cause" in model ? { cause: model.cause } : {});
  // jest shows the message of a failed `assert` only if Node did not write it.
  if ("generatedMessage" in error) error.generatedMessage = false;
  return Object.assign(error, {
    name,
    message,
    stack: `${name}: ${message}${frames.map(frameLine).join("")}`,
  });
}

export function summaryOf(outcome: Outcome): string {
  const text = headline(outcome, PLAIN);
  return text[0].toUpperCase() + text.slice(1);
}
