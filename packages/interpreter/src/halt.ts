import type { Span } from "@pun-lang/syntax";

/** Why a run has no value: a run-time error of the program, or a limit that it passed. */
export class Halt {
  constructor(
    readonly cause: "error" | "steps" | "stack" | "memory" | "integer size",
    readonly message: string,
    /** The place of a run-time error. */
    readonly span?: Span,
  ) {}
}
