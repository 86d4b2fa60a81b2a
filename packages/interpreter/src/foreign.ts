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
  /** Whether the code made a promise or a timer, and so may go on after the call. */
  readonly isAsync?: boolean;
}

/** How long the work that calls left running is waited for, when nothing is known to be wrong with it. */
export const SETTLE_SECONDS = 1;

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
  /** Set if it stands for a whole function that nothing called. */
  readonly uncalled?: true | undefined;
}

/** A program's imported code. */
export interface JavaScript {
  readonly call: Caller;
  /** Those of the user's own files, and the tables at the top of their packages. */
  literals(): Words;
  /** Starts a test, and gives its number. If it is alone, errors in the work that earlier tests left are passed over. */
  begin?(isAlone: boolean): number;
  /** Gives the work that calls left running at most this long to finish. Gives what it threw. */
  settle?(seconds: number): Halt | undefined;
  /** Makes the next call find the modules just loaded, and the globals untouched. */
  reset(): void;
  /** Gives what the code printed while the work was done. At other times that is thrown away. */
  printedDuring(work: () => void): string;
  /** Gives the milliseconds that the calls in the work cost, without any wait for a core. The default is the clock. */
  timeOf?(work: () => void): number;
  /** The branches of the user's own files that no call has taken since this was last asked, and the files not watched. */
  survey(): { readonly unreached: readonly Branch[]; readonly uninstrumented: readonly string[] };
}
