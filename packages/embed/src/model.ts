import { valueArbitrary } from "@pun-lang/gen";
import { Machine } from "@pun-lang/interpreter";
import { fromPlain, layoutOf, toPlain } from "@pun-lang/interpreter/internal";
import { errorAt, parseTerm, parseType, type Source } from "@pun-lang/syntax";
import {
  type CheckedTerm,
  check,
  checkTerm,
  checkType,
  type Loader,
  type Program,
  type Type,
} from "@pun-lang/types";
import { obstacleIn } from "@pun-lang/types/internal";
import type { Arbitrary } from "fast-check";
import { CloningArbitrary, cloneable } from "./cloning.js";
import { heapUsed } from "./heap.js";
import { type Oracle, oracleOf } from "./oracle.js";
import { type PropertyTest, propertiesOf } from "./properties.js";
import { errorFrom, orThrow } from "./results.js";

/** A checked pun program. The type arguments of its functions are the caller's word, and are not checked. */
export interface Model {
  /** Plain data of the type that meets the predicate, which is a name or any other pun term. */
  readonly arbitrary: <T = unknown>(type: string, predicate?: string) => Arbitrary<T>;
  /** A pun term as a function of plain data. Giving its type fixes type variables, which are otherwise `integer`. */
  readonly oracle: <F extends (...args: never[]) => unknown = (...args: unknown[]) => unknown>(
    term: string,
    type?: string,
  ) => F;
  readonly properties: readonly PropertyTest[];
}

function sourceOf(what: string, text: unknown): Source {
  if (typeof text === "string") return { name: `<${what}>`, text };
  throw new TypeError(`The ${what} must be a string of pun source`);
}

const readType = (program: Program, text: string): Type =>
  orThrow(checkType(program, orThrow(parseType(sourceOf("type", text)))));

const readTerm = (program: Program, source: Source, expected?: Type): CheckedTerm =>
  orThrow(checkTerm(program, orThrow(parseTerm(source)), expected));

function arbitraryOf(program: Program, written: string, predicate: string | undefined): Arbitrary<unknown> {
  const type = readType(program, written);
  const obstacle = obstacleIn(type, "tagged");
  if (obstacle) {
    const span = { source: sourceOf("type", written), start: 0, end: written.length };
    throw errorFrom([errorAt(span, `This type ${obstacle}, and so is not plain data`)]);
  }
  const expected: Type = { kind: "function", from: type, to: { kind: "boolean" } };
  const term =
    predicate === undefined ? undefined : readTerm(program, sourceOf("predicate", predicate), expected);
  const layout = layoutOf(type, "tagged");
  // The way back lets fast-check shrink a value that it did not draw, such as one of its `examples`.
  const plain = valueArbitrary(program, type, term?.core).map(
    (value) => cloneable(() => toPlain(value, layout)),
    (data) => fromPlain(data, layout, "value"),
  );
  return new CloningArbitrary(plain);
}

/** Checks a program, and throws if it has errors. `loader` finds the files that it imports. */
export function load(source: string | Source, loader?: Loader): Model {
  const root =
    typeof source === "object" && source !== null
      ? { ...sourceOf("program", source.text), name: source.name }
      : sourceOf("program", source);
  const { program, diagnostics } = check(root, loader);
  if (program === undefined) throw errorFrom(diagnostics);
  const machine = new Machine({ heapUsed });
  const oracle = (term: string, type?: string): Oracle => {
    const expected = type === undefined ? undefined : readType(program, type);
    return oracleOf(machine, term, readTerm(program, sourceOf("term", term), expected));
  };
  return {
    arbitrary: <T>(type: string, predicate?: string) => arbitraryOf(program, type, predicate) as Arbitrary<T>,
    oracle: oracle as Model["oracle"],
    properties: propertiesOf(program),
  };
}
