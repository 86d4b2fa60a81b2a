// Finds the types of a property from the place of its call, which its runner's source maps have already put right.
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { type CallFrame, framesOf } from "@pun-lang/node/background";
import type { PropertyCall } from "@pun-lang/typescript/checker";
import { isRefusal, type Refusal, type Schema } from "@pun-lang/typescript/schema";
import type { Callee } from "../call/rejections.js";
import { readCalls } from "../runner/reader.js";
import type { Runner } from "../runner/runner.js";
import { inSource } from "./unmapped.js";

export interface Place {
  /** Its stack starts at the call. */
  readonly error: Error;
  readonly frame: CallFrame | undefined;
}

export function placeOfCall(callee: Callee): Place {
  const { stackTraceLimit } = Error;
  const error = new Error();
  Error.stackTraceLimit = Math.max(10, stackTraceLimit);
  Error.captureStackTrace(error, callee);
  Error.stackTraceLimit = stackTraceLimit;
  return { error, frame: framesOf(error).at(0) };
}

/** A title is surer than a place, which a compiler without a source map may have moved. A `check` has no title. */
function callAt(
  all: readonly PropertyCall[],
  { line, column }: CallFrame,
  title: string | undefined,
): PropertyCall | undefined {
  const calls = all.filter(({ kind }) => kind === (title === undefined ? "check" : "property"));
  const possible = calls.filter((call) => call.title === undefined || call.title === title);
  const isAtOrBefore = (call: PropertyCall): boolean => call.line < line || call.column <= column;
  const here = possible.filter((call) => call.line <= line && line <= call.endLine);
  const titled = possible.filter((call) => call.title !== undefined);
  if (title !== undefined && possible.length === 1 && titled.length === 1) return titled[0];
  return here.findLast(isAtOrBefore) ?? here.at(0) ?? (titled.length === 1 ? titled[0] : undefined);
}

const mostArguments = ({ parameters }: Schema): number =>
  parameters.some(({ rest }) => rest) ? Number.POSITIVE_INFINITY : parameters.length;

/** Only a title can then say which call it was. */
const NOWHERE: CallFrame = { name: "", file: "", line: 0, column: 0 };

const TAIL_CALL =
  "Bun keeps no trace of a call whose result is returned at once, so write `async () => { await check(…); }`.";

export async function typesAt(
  { frame }: Place,
  title: string | undefined,
  body: unknown,
  runner: Runner,
): Promise<Schema | Refusal> {
  const name = title === undefined ? "check" : "property";
  const calls =
    frame && existsSync(frame.file) ? await (runner.callsIn?.(frame.file) ?? readCalls(frame.file)) : [];
  const types = frame && callAt(calls, inSource(frame, name, calls) ?? NOWHERE, title)?.result;
  const arity = typeof body === "function" ? body.length : 0;
  if (types && (isRefusal(types) || arity <= mostArguments(types))) return types;
  return {
    path: `The call of \`${name}\``,
    problem: `${frame ? `at ${relative(".", frame.file)}:${frame.line} ` : ""}was not found in the source, so pun cannot read its types`,
    remedy: process.versions.bun
      ? TAIL_CALL
      : `Call \`${name}\` directly, in a TypeScript file whose import of it resolves. If the file is compiled first, turn source maps on.`,
  };
}
