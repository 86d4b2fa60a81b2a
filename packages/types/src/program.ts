import type { Source, Span, Term } from "@pun-lang/syntax";
import type { Core, Definition, Foreign, Variable } from "./core.js";
import type { Alias, Constructor, DataType, Type } from "./type.js";

export interface Parameter {
  readonly variable: Variable;
  readonly type: Type;
}

/** A claim about all values of its parameters. Its core terms have the parameters free. */
export interface Property {
  readonly name: string;
  /** Of its name. */
  readonly span: Span;
  readonly parameters: readonly Parameter[];
  /** The body, as written. */
  readonly term: Term;
  /** The parts of its preconditions, in the order that they are checked. */
  readonly conjuncts: readonly Span[];
  /** Gives the index of the first conjunct that is false, or else the conclusion's boolean. */
  readonly test: Core;
  /** True if every conjunct is. */
  readonly precondition: Core;
  /** The test without its conjuncts, for an input that is known to meet them. */
  readonly conclusion: Core;
  /** The part of `test` and of `conclusion` that runs once the precondition has held. */
  readonly consequent?: Core;
}

/** What the names at the top level mean. A name that two imports define has both meanings. */
export interface Scope {
  readonly values: ReadonlyMap<string, readonly Definition[]>;
  readonly types: ReadonlyMap<string, readonly DataType[]>;
  /** They share their names with `types`. */
  readonly aliases: ReadonlyMap<string, readonly Alias[]>;
  readonly constructors: ReadonlyMap<string, readonly Constructor[]>;
}

/** A file that has no errors, with all that it imports. */
export interface Program {
  readonly source: Source;
  /** The file's own, in the order of the source. */
  readonly definitions: readonly Definition[];
  readonly properties: readonly Property[];
  /** What it and its imports take from JavaScript. */
  readonly foreign: readonly Foreign[];
  /** For terms that come from outside the file. */
  readonly scope: Scope;
  /**
   * The name for a constructor in that scope. One that the file cannot name, because another hides it,
   * gets primes, so that every value can be printed and read back.
   */
  nameOf(tag: Constructor): string;
}
