// The words for an input that failed.
import type { Outcome } from "@pun-lang/node";
import type { Argument, Failure } from "@pun-lang/runner";
import { escapeLookAlikes, innerErrorLines, shortenRepeats } from "@pun-lang/runner/internal";
import { withEscapes } from "@pun-lang/syntax/internal";
import { type Cause, isError, userFrames } from "../call/faults.js";
import { errorLike, excerptAt, type Scene, shown, summaryOf } from "./wording.js";

const LONGEST_SPELT = 400;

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
  { host, declaredAt, patienceMs }: Scene,
): Omit<Failure, "foundBy" | "shrinkMs" | "shrinkCutShort"> {
  const [frame] = [...userFrames(thrownBy(cause), host), ...userFrames(declaredAt, host)];
  const at = frame && excerptAt(frame, host.cwd);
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

/** A runner's diff shows two strings that look the same as they are. */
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
  { host, declaredAt, patienceMs, replay }: Scene,
): Error {
  const thrown = thrownBy(cause);
  const lines = [
    messageOf(cause, patienceMs),
    ...innerErrorLines(thrown, shown).map((line) => `  ${line}`),
    ...lookAlikeLines(thrown),
    "",
    `${summaryOf(outcome)}${outcome.arguments.length > 0 ? ":" : "."}`,
    ...outcome.arguments.map(
      ({ name, value, matters }) =>
        `    ${withEscapes(name.replace(/\s+/g, " "))} = ${shortenRepeats(value)}${matters ? "" : "   // any value fails"}`,
    ),
    cause.kind === "escaped" && "Nothing handled the error. It comes from work that the body did not await.",
    outcome.shrinkCutShort && "Shrinking was cut short, so a simpler input may fail too.",
    outcome.flaky === true &&
      "This is flaky: the same input did not always fail. The code may keep state between calls, or depend on time or chance.",
    "",
    `Replay: ${replay}`,
  ];
  const name = thrown && cause.kind !== "looped" ? thrown.name : "PropertyError";
  const message = lines.filter((line) => line !== false).join("\n");
  return errorLike(thrown ?? declaredAt, { name, message }, { host, declaredAt });
}
