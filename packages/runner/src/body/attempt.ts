// A body is a property that its host runs, such as a JavaScript function. A check yields attempts, and is sent what came of each.
import type { Input } from "@pun-lang/gen";

export interface Attempt {
  readonly input: Input;
  readonly steps: number;
  /**
   * Only in a `search` is the trace wanted. A `given` input must leave no mark on the search. To `confirm` is to run
   * the input that will be reported. To `settle` is to run nothing, and wait for the work that earlier inputs left.
   */
  readonly purpose: "given" | "search" | "bulk" | "shrink" | "confirm" | "settle";
}

export interface Failed<Fault> {
  readonly kind: "failed";
  /** An earlier attempt's, if it was the work left by that one which failed. */
  readonly input: Input;
  /** Two failures are one bug if this is equal. */
  readonly identity: string;
  /** Whether the host gave up waiting. */
  readonly timedOut: boolean;
  /** Whether the stack gave out. */
  readonly overflowed: boolean;
  readonly fault: Fault;
}

export interface OutOfSteps<Fault> {
  readonly kind: "out of steps";
  readonly fault: Fault;
}

export type Ran<Fault> = { readonly kind: "passed" | "discarded" } | Failed<Fault> | OutOfSteps<Fault>;

export type Attempts<Fault, Result> = Generator<Attempt, Result, Ran<Fault>>;

/** Answers each input that the engine yields with some attempts. */
export function* answering<Fault, Answer, Result>(
  steps: Generator<Input, Result, Answer>,
  answer: (input: Input) => Attempts<Fault, Answer>,
): Attempts<Fault, Result> {
  let step = steps.next();
  while (!step.done) step = steps.next(yield* answer(step.value));
  return step.value;
}
