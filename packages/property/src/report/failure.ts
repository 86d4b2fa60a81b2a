// The words for an input that failed.
import type { Outcome } from "@pun-lang/node";
import type { Argument, Failure } from "@pun-lang/runner";
import { escapeLookAlikes, innerErrorLines } from "@pun-lang/runner/internal";
import { type Cause, isError, thrownBy, userFrames } from "../call/faults.js";
import type { Host } from "../host.js";
import { errorLike, excerptAt, type Scene, shown, summaryOf } from "./wording.js";

const LONGEST_SPELT = 400;

const NEEDS_STORE =
  "This run started from the corpus, so its seed alone does not repeat it. The command needs this run's .pun/, which remembers the input.";

const seconds = (ms: number): string => `${Math.round(ms / 100) / 10} s`;

function messageOf(cause: Cause, host: Host): string {
  const subject = cause.hook ? "hook" : "body";
  const message = wordsFor(cause, subject, host);
  return cause.hook ? `The hook \`${cause.hook}\` failed: ${message}` : message;
}

function wordsFor(cause: Cause, subject: string, { timeLimit }: Host): string {
  const remedy = `If it needs longer, raise \`${timeLimit.setting}\`.`;
  switch (cause.kind) {
    case "false":
      return "The property returned false.";
    case "hung":
      return `The ${subject} was still running after ${seconds(cause.waitedMs)}, in code such as a regular expression. ${remedy}`;
    case "unsettled":
      return `The ${subject}'s promise had not settled after ${seconds(cause.waitedMs)}. ${remedy}`;
    case "looped":
      return "The body did not finish. It was stopped here, in what seems to be an endless loop.";
    case "thrown":
    case "escaped":
      return isError(cause.thrown) ? cause.thrown.message : `The ${subject} threw ${shown(cause.thrown)}.`;
  }
}

/** A failed `expect` says that the property is false. */
function reasonOf(cause: Cause): Failure["reason"] {
  if (cause.hook && "thrown" in cause) return "error";
  const thrown = thrownBy(cause);
  if (cause.kind === "false" || (thrown && (thrown.name === "AssertionError" || "matcherResult" in thrown)))
    return "false";
  return cause.kind === "thrown" || cause.kind === "escaped" ? "error" : "diverged";
}

export function describe(
  cause: Cause,
  args: readonly Argument[],
  { host, declaredAt }: Scene,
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
    halt: at && reason !== "false" ? { message: messageOf(cause, host), at, calls: [] } : undefined,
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
  details: readonly string[],
  { host, declaredAt, replay, hadCorpus }: Scene,
): Error {
  const thrown = thrownBy(cause);
  const lines = [
    messageOf(cause, host),
    ...innerErrorLines(thrown, shown).map((line) => `  ${line}`),
    ...lookAlikeLines(thrown),
    "",
    `${summaryOf(outcome)}${details[0]?.startsWith(" ") ? ":" : "."}`,
    ...details,
    "",
    ...(hadCorpus && outcome.foundBy !== "example" ? [NEEDS_STORE] : []),
    `Replay: ${replay}`,
  ];
  const name = thrown && cause.kind !== "looped" ? thrown.name : "PropertyError";
  const message = lines.join("\n");
  return errorLike(thrown ?? declaredAt, { name, message }, { host, declaredAt });
}
