import { Machine } from "@pun-lang/interpreter";
import type { Source } from "@pun-lang/syntax";
import { check, type Loader } from "@pun-lang/types";
import type { Arbitrary } from "fast-check";
import { arbitraryOf } from "./arbitrary.js";
import { heapUsed } from "./heap.js";
import { type Oracle, oracleOf } from "./oracle.js";
import { type PropertyTest, propertiesOf } from "./properties.js";
import { readTerm, readType, sourceOf } from "./read.js";
import { errorFrom } from "./results.js";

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

export interface LoadOptions {
  /** Integers are numbers, `Nothing` is `undefined`, and a type whose constructors have no fields is their names. */
  readonly native?: boolean;
}

/** Checks a program, and throws if it has errors. `loader` finds the files that it imports. */
export function load(source: string | Source, loader?: Loader, options?: LoadOptions): Model {
  const root =
    typeof source === "object" && source !== null
      ? { ...sourceOf("program", source.text), name: source.name }
      : sourceOf("program", source);
  const { program, diagnostics } = check(root, loader);
  if (program === undefined) throw errorFrom(diagnostics);
  const mapping = options?.native ? "native" : "tagged";
  const machine = new Machine({ heapUsed });
  const oracle = (term: string, type?: string): Oracle => {
    const expected = type === undefined ? undefined : readType(program, type);
    return oracleOf(machine, term, readTerm(program, sourceOf("term", term), expected), mapping);
  };
  return {
    arbitrary: <T>(type: string, predicate?: string) =>
      arbitraryOf(program, type, predicate, { mapping }) as Arbitrary<T>,
    oracle: oracle as Model["oracle"],
    properties: propertiesOf(program),
  };
}
