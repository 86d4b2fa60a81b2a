import type { Diagnostic, Name, Pattern, Term, TermOf } from "@pun-lang/syntax";
import type { Definition, Variable } from "./core.js";
import type { Working } from "./infer/unknown.js";
import type { Constructor } from "./type.js";

/** What is being built has fields that a later pass fills in. */
export type Unfinished<T> = { -readonly [Key in keyof T]: T[Key] };

/** What the passes learn about a program. The AST never changes, so it is all in tables keyed by node. */
export class Analysis {
  readonly diagnostics: Diagnostic[] = [];

  // From name resolution. A name with an error has no entry.
  readonly binders = new Map<Name | Pattern, Variable>();
  readonly referents = new Map<Term, Variable | Definition>();
  readonly tags = new Map<Name, Constructor>();

  // From inference. What an earlier analysis finished has no entry, and carries its own type.
  readonly types = new Map<Variable | Definition, Working>();
  readonly fields = new Map<Constructor, readonly Working[]>();
  /** The type of the first two operands, in each chain of `==` and `!=`. The rest are booleans. */
  readonly compared = new Map<TermOf<"operators">, Working>();

  get failed(): boolean {
    return this.diagnostics.some(({ severity }) => severity === "error");
  }

  report(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
  }
}

/** For a table that an earlier pass has filled for every node of a program without errors. */
export function entry<Key, Value>(table: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = table.get(key);
  if (value === undefined) throw new Error("A pass was given a node that the pass before it did not see");
  return value;
}
