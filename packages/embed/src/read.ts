import { parseTerm, parseType, type Source } from "@pun-lang/syntax";
import { type CheckedTerm, checkTerm, checkType, type Program, type Type } from "@pun-lang/types";
import { orThrow } from "./results.js";

export function sourceOf(what: string, text: unknown): Source {
  if (typeof text === "string") return { name: `<${what}>`, text };
  throw new TypeError(`The ${what} must be a string of pun source`);
}

export const readType = (program: Program, text: string): Type =>
  orThrow(checkType(program, orThrow(parseType(sourceOf("type", text)))));

export const readTerm = (program: Program, source: Source, expected?: Type): CheckedTerm =>
  orThrow(checkTerm(program, orThrow(parseTerm(source)), expected));

export const readPredicate = (program: Program, type: Type, text: string): CheckedTerm =>
  readTerm(program, sourceOf("predicate", text), { kind: "function", from: type, to: { kind: "boolean" } });
