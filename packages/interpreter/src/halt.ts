import type { Span } from "@pun-lang/syntax";
import type { StackFrame } from "./foreign.js";

/** What is known of a halt inside JavaScript. */
export interface Fault {
  /** Innermost first. */
  readonly stack: readonly StackFrame[];
  /** Equal for two faults that are the same mistake. */
  readonly identity: string;
  /** The line that called the function which threw, where that is known. It tells apart two mistakes behind one helper. */
  readonly caller?: string | undefined;
  /** Whether bringing it about again would take seconds. */
  readonly costly: boolean;
  /** Set if it arose outside any call, such as in a timer, to the number of the test that started that work. */
  readonly origin?: number | undefined;
}

/**
 * Why a run has no value: a run-time error of the program, or a limit that it passed. Only a call of JavaScript
 * runs out of `time`, or has an argument that is out of its `range`.
 */
export class Halt {
  constructor(
    readonly cause: "error" | "steps" | "stack" | "memory" | "integer size" | "time" | "range",
    readonly message: string,
    /** The place of a run-time error. */
    readonly span?: Span,
    readonly fault?: Fault,
  ) {}
}
