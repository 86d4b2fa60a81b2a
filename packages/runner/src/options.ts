import type { MethodName } from "@pun-lang/gen";
import type { Host } from "@pun-lang/interpreter";
import type { JavaScript } from "@pun-lang/interpreter/internal";

/** A result depends on the program and on these alone. */
export interface CheckOptions {
  readonly seed: number;
  /** This many inputs must meet the precondition and pass. It is 10,000 by default, and may be infinite. */
  readonly tests?: number | undefined;
  /** `terms` is the paper's method alone. A list names the methods of the search to use. */
  readonly strategy?: "auto" | "terms" | readonly MethodName[] | undefined;
  /** These techniques of the search are switched off, to see what they earn. */
  readonly without?: readonly string[] | undefined;
  readonly stats?: boolean | undefined;
  /** These inputs are tried first, each as the source of its arguments. One that does not fit the types is passed over. */
  readonly remembered?: readonly (readonly string[])[] | undefined;
  /** A user gave this input by hand. It goes before the others. */
  readonly given?: readonly string[] | undefined;
  /** The first batch starts from these inputs, which batches of an earlier run `kept`. With this, each batch keeps its own. */
  readonly kept?: readonly string[] | undefined;
}

export const DEFAULT_TESTS = 10_000;

/** The code around a check follows it and ends it through this. Each function is called often, so must be quick. */
export interface Supervisor extends Pick<Host, "heapUsed" | "isCramped"> {
  /** Runs the code that the program imports. A property that calls it cannot be checked without. */
  readonly javascript?: JavaScript | undefined;
  /** Hears how many tests the present check, or the present lone batch, has run. */
  progress?(tests: number): void;
  /** Hears that a failure has been found, before it is shrunk. */
  found?(): void;
  /** Says that there is no more time to run the option `kept`'s inputs again. */
  isReplayOver?(): boolean;
  /** `search` ends the search for inputs. `all` also ends the shrinking of a failure. */
  stop?(): "search" | "all" | undefined;
}
