import type { Diagnostic, Name, Pattern, Term, TermOf } from "@pun-lang/syntax";
import type { Definition, Variable } from "./core.js";
import type { Working } from "./infer/unknown.js";
import type { Constructor } from "./type.js";

/** What is being built has fields that a later pass fills in. */
export type Unfinished<T> = { -readonly [Key in keyof T]: T[Key] };

/** What the passes learn about a program. The AST never changes, so it is all in tables keyed by node. */
export class Analysis {
  readonly diagnostics: Diagnostic[] = [];
  /** How many of them are errors. It grows with each, so a pass can tell whether a part had one. */
  errors = 0;

  // From name resolution. A name with an error has no entry.
  readonly binders = new Map<Name | Pattern, Variable>();
  readonly referents = new Map<Term, Variable | Definition>();
  readonly tags = new Map<Name, Constructor>();

  // From inference. What an earlier analysis finished has no entry, and carries its own type.
  readonly types = new Map<Variable | Definition, Working>();
  readonly fields = new Map<Constructor, readonly Working[]>();
  /** The type of the first two operands, in each chain of `==` and `!=`. The rest are booleans. */
  readonly compared = new Map<TermOf<"operators" | "section">, Working>();
  /** The type at which each use of `+`, `<`, `sort` and the like is taken. Without an entry, it is `integer`. */
  readonly operands = new Map<Term, Working>();
  /** The type of each argument of a call, and of each term that is matched against a pattern. */
  readonly passed = new Map<Term, Working>();
  /** For each field's name in a term or a pattern, the type that it is looked up in, and then its constructor. */
  readonly holders = new Map<Name, Working>();
  readonly owners = new Map<Name, Constructor>();

  get failed(): boolean {
    return this.errors > 0;
  }

  report(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === "error") this.errors++;
  }
}

/** For a table that an earlier pass has filled for every node of a program without errors. */
export function entry<Key, Value>(table: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = table.get(key);
  if (value === undefined) throw new Error("A pass was given a node that the pass before it did not see");
  return value;
}
