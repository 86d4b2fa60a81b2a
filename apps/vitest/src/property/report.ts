// A property's result as the error that vitest shows, and as data for tools.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { inspect } from "node:util";
import { headline, type Outcome, PLAIN } from "@pun-lang/node";
import type { Argument, Excerpt, Failure } from "@pun-lang/runner";
import { escapeLookAlikes, innerErrorLines, shortenRepeats } from "@pun-lang/runner/internal";
import { withEscapes } from "@pun-lang/syntax/internal";
import { printValue } from "@pun-lang/typescript/values";
import { type Cause, type Frame, framesOf, isError, isOwn } from "./faults.js";

const LONGEST_SPELT = 400;

export const shown = (value: unknown): string =>
  printValue(value, (other) => withEscapes(inspect(other, { breakLength: Number.POSITIVE_INFINITY })));

export function excerptAt({ file, line, column }: Frame, cwd: string): Excerpt {
  let source = "";
  try {
    source = readFileSync(file, "utf8");
  } catch {
    // The place alone will do.
  }
  const lines = source.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  const text = (lines[line - 1] ?? "").slice(column - 1).trim();
  return { file: relative(cwd, file), line, column, start, end: start + text.length, text };
}

function messageOf(cause: Cause, patienceMs: number): string {
  const wait = `${Math.round(patienceMs / 100) / 10} s`;
  switch (cause.kind) {
    case "false":
      return "The property returned false.";
    case "hung":
      return `The body was still running after ${wait}, in code such as a regular expression.`;
    case "unsettled":
      return `The body's promise had not settled after ${wait}.`;
    case "looped":
      return "The body did not finish. It was stopped here, in what seems to be an endless loop.";
    case "thrown":
    case "escaped":
      return isError(cause.thrown) ? cause.thrown.message : `The body threw ${shown(cause.thrown)}.`;
  }
}

const thrownBy = (cause: Cause): Error | undefined =>
  "thrown" in cause && isError(cause.thrown) ? cause.thrown : undefined;

/** A failed `expect` says that the property is false. */
function reasonOf(cause: Cause): Failure["reason"] {
  if (cause.kind === "false" || thrownBy(cause)?.name === "AssertionError") return "false";
  return cause.kind === "thrown" || cause.kind === "escaped" ? "error" : "diverged";
}

export function describe(
  cause: Cause,
  args: readonly Argument[],
  {
    declaredAt,
    cwd,
    patienceMs,
  }: { readonly declaredAt: Error; readonly cwd: string; readonly patienceMs: number },
): Omit<Failure, "foundBy" | "shrinkMs" | "shrinkCutShort"> {
  const [frame] = [...framesOf(thrownBy(cause)), ...framesOf(declaredAt)];
  const at = frame && excerptAt(frame, cwd);
  const reason = reasonOf(cause);
  return {
    reason,
    counterexample: Object.fromEntries(args.map(({ name, value }) => [name, value])),
    term: args.map(({ value }) => value).join(", "),
    arguments: args,
    falseParts: at && reason === "false" ? [{ ...at, values: [] }] : [],
    halt: at && reason !== "false" ? { message: messageOf(cause, patienceMs), at, calls: [] } : undefined,
  };
}

/** Without pun's own, which vitest would list under each failure. */
function framesIn({ stack }: Error): string {
  const frames = String(stack).match(/(?:\n +at .*)*$/)?.[0] ?? "";
  return frames.replace(/\n.*/g, (frame) =>
    isOwn(frame) || frame.includes("evalmachine.<anonymous>") ? "" : frame,
  );
}

/** An error that vitest shows at the place of another, and with that one's diff and cause. */
export function errorLike(model: Error, name: string, message: string): Error {
  const error = Object.assign(new Error(), { ...model }, "cause" in model ? { cause: model.cause } : {});
  return Object.assign(error, { name, message, stack: `${name}: ${message}${framesIn(model)}` });
}

const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const summaryOf = (outcome: Outcome): string => capitalised(headline(outcome, PLAIN));

/** vitest's diff shows two strings that look the same as they are. */
function lookAlikeLines(thrown: Error | undefined): string[] {
  const { actual, expected } = (thrown ?? {}) as { actual?: unknown; expected?: unknown };
  if (actual === undefined || expected === undefined) return [];
  const plain = [shown(actual), shown(expected)];
  if (plain.some(({ length }) => length > LONGEST_SPELT)) return [];
  const [left, right] = escapeLookAlikes(plain[0], plain[1]);
  return left === plain[0] && right === plain[1] ? [] : [`  received ${left}`, `  expected ${right}`];
}

export function failureError(
  outcome: Outcome & Failure,
  cause: Cause,
  {
    declaredAt,
    patienceMs,
    replay,
  }: { readonly declaredAt: Error; readonly patienceMs: number; readonly replay: string },
): Error {
  const thrown = thrownBy(cause);
  const lines = [
    messageOf(cause, patienceMs),
    ...innerErrorLines(thrown, shown).map((line) => `  ${line}`),
    ...lookAlikeLines(thrown),
    "",
    `${summaryOf(outcome)}${outcome.arguments.length > 0 ? ":" : "."}`,
    ...outcome.arguments.map(
      ({ name, value }) => `    ${withEscapes(name.replace(/\s+/g, " "))} = ${shortenRepeats(value)}`,
    ),
    cause.kind === "escaped" && "Nothing handled the error. It comes from work that the body did not await.",
    outcome.shrinkCutShort && "Shrinking was cut short, so a simpler input may fail too.",
    outcome.flaky === true &&
      "This is flaky: the same input did not always fail. The code may keep state between calls, or depend on time or chance.",
    "",
    `Replay: ${replay}`,
  ];
  const name = thrown && cause.kind !== "looped" ? thrown.name : "PropertyError";
  const error = errorLike(thrown ?? declaredAt, name, lines.filter((line) => line !== false).join("\n"));
  if (framesOf(error).length === 0) error.stack += framesIn(declaredAt);
  return error;
}
