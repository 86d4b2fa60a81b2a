// What a machine needs in order to call JavaScript. Loading and running that is left to the host.
import type { Place } from "@pun-lang/syntax";
import type { Foreign } from "@pun-lang/types/internal";
import type { Coverage } from "./coverage.js";
import type { Halt } from "./halt.js";
import type { Value } from "./value.js";

export interface Answer {
  readonly result: Value | Halt;
  /** The branches, calls and rounds of loops that the code took. */
  readonly steps: number;
}

/** Calls a function or reads a constant. It may end early once it has taken `steps`. */
export type Caller = (
  target: Foreign,
  args: readonly Value[],
  steps: number,
  coverage: Coverage | undefined,
) => Answer;

/** A line of JavaScript that was running. */
export interface StackFrame extends Place {
  /** Of its function, or empty. */
  readonly name: string;
  readonly text: string;
}

/** The literals in some code. */
export interface Words<Numeral = number> {
  readonly strings: readonly string[];
  readonly numbers: readonly Numeral[];
}

export interface Branch extends Place {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A program's imported code. */
export interface JavaScript {
  readonly call: Caller;
  /** Those of the user's own files, and the tables at the top of their packages. */
  literals(): Words;
  /** Makes the next call find the modules as they were when just loaded. */
  reset(): void;
  /** Gives what the code printed while the work was done. At other times that is thrown away. */
  printedDuring(work: () => void): string;
  /** The branches of the user's own files that no call has taken since this was last asked, and the files not watched. */
  survey(): { readonly unreached: readonly Branch[]; readonly uninstrumented: readonly string[] };
}
