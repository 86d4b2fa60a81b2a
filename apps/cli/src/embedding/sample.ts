import { arbitraryOf, readPredicate, readType } from "@pun-lang/embed/internal";
import { termArbitrary, valueArbitrary } from "@pun-lang/gen";
import { hashText } from "@pun-lang/gen/internal";
import { Halt, printValue } from "@pun-lang/interpreter";
import type { Caller } from "@pun-lang/interpreter/internal";
import type { Snapshot } from "@pun-lang/node";
import { javaScriptOf, programOf } from "@pun-lang/node/worker";
import { printTerm } from "@pun-lang/syntax";
import { withJsonEscapes } from "@pun-lang/syntax/internal";
import type { Program } from "@pun-lang/types";
import { type Arbitrary, sample as drawFrom } from "fast-check";

/** What to print, as the command line gives it. */
export interface Wanted {
  readonly type: string;
  readonly where?: string | undefined;
  readonly json?: boolean | undefined;
  readonly native?: boolean | undefined;
  readonly terms?: boolean | undefined;
}

export interface Lines {
  readonly lines: readonly string[];
  /** Why the next line could not be drawn. */
  readonly problem?: string;
}

/** Lines go to the terminal at least this often. */
const CHUNK_MS = 50;

/** `JSON.stringify` refuses bigints and drops the sign of zero, though JSON's numbers can have both. */
function toJson(data: unknown): string {
  if (data === undefined) return "null";
  if (typeof data === "bigint") return String(data);
  if (Object.is(data, -0)) return "-0.0";
  if (typeof data !== "object" || data === null) return withJsonEscapes(JSON.stringify(data));
  if (Array.isArray(data)) return `[${data.map(toJson).join(",")}]`;
  const members = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${JSON.stringify(key)}:${toJson(value)}`);
  return `{${members.join(",")}}`;
}

/** Looking for the simplest value on which a call hangs or crashes would take seconds for each that is tried. */
function callerOf(program: Program): Caller | undefined {
  const javascript = javaScriptOf(program);
  if (javascript === undefined) return undefined;
  return (target, args, steps, coverage) => {
    const answer = javascript.call(target, args, steps, coverage);
    if (!(answer.result instanceof Halt && answer.result.fault?.costly)) return answer;
    const given = args.map((arg, at) =>
      printValue(arg, { nameOf: program.nameOf, type: target.parameters?.[at], maxLength: 200 }),
    );
    throw new Error(`${answer.result.message}${given.length > 0 ? `, given ${given.join(" and ")}` : ""}`);
  };
}

function linesOf(
  snapshot: Snapshot,
  { type: written, where, json, native, terms }: Wanted,
): Arbitrary<string> {
  const program = programOf(snapshot);
  const call = callerOf(program);
  if (json && !terms)
    return arbitraryOf(program, written, where, { mapping: native ? "native" : "tagged", call }).map(toJson);
  const type = readType(program, written);
  if (terms)
    return termArbitrary(program, type).map((term) => (json ? toJson(printTerm(term)) : printTerm(term)));
  const predicate = where === undefined ? undefined : readPredicate(program, type, where).core;
  return valueArbitrary(program, type, predicate, { call }).map((value) =>
    printValue(value, { nameOf: program.nameOf, type }),
  );
}

/** A line depends on the seed and its index alone, so a shorter run is the start of a longer one. */
const seedOfLine = (seed: number, index: number): number => hashText(`${seed}:${index}`);

/** A thread serves one command. */
let arbitrary: Arbitrary<string> | undefined;

/** Some of the lines from `start` up to `end`. */
export function sample(snapshot: Snapshot, wanted: Wanted, seed: number, start: number, end: number): Lines {
  const lines: string[] = [];
  try {
    arbitrary ??= linesOf(snapshot, wanted);
    const deadline = performance.now() + CHUNK_MS;
    for (let index = start; index < end && performance.now() < deadline; index++)
      lines.push(...drawFrom(arbitrary, { seed: seedOfLine(seed, index), numRuns: 1, unbiased: true }));
    return { lines };
  } catch (error) {
    return { lines, problem: (error as Error).message };
  }
}
