// A check is a generator. It yields an attempt whenever its host must run an input, and is sent what came of that.
import type { Input } from "@pun-lang/gen";

export interface Attempt {
  readonly input: Input;
  readonly steps: number;
  /**
   * Only in a `search` is the trace wanted. A `given` input must leave no mark on the search. To `shrink` is to try
   * a variant of a failing input. To `confirm` is to run the input that will be reported. To `settle` is to run
   * nothing, and wait for the work that earlier inputs left.
   */
  readonly purpose: "given" | "search" | "bulk" | "shrink" | "confirm" | "settle";
}

export interface Failed<Fault> {
  readonly kind: "failed";
  /** This is an earlier attempt's input if it was the work left by that one which failed. */
  readonly input: Input;
  /** Two failures are one bug if this is equal. */
  readonly identity: string;
  /** This is true if the host gave up waiting. */
  readonly timedOut: boolean;
  /** This is true if the error may have come after its call had seemed to pass. */
  readonly isLate: boolean;
  /** This is true if the stack gave out. */
  readonly overflowed: boolean;
  readonly fault: Fault;
}

export interface OutOfSteps<Fault> {
  readonly kind: "out of steps";
  readonly input: Input;
  readonly fault: Fault;
}

export interface Ended {
  readonly kind: "passed" | "discarded";
  /** A host that completes its inputs as it runs them gives the one that ran. */
  readonly input?: Input;
  /** The test did about this much work that took no steps, such as waiting for a timer. It is counted, not timed. */
  readonly unseenWork?: number;
}

export type Ran<Fault> = Ended | Failed<Fault> | OutOfSteps<Fault>;

export type Attempts<Fault, Result> = Generator<Attempt, Result, Ran<Fault>>;

/** Gives a result for which the host need run nothing. */
// biome-ignore lint/correctness/useYield: The phases delegate to this, and there is no attempt to yield.
export function* atOnce<Result>(result: Result): Generator<never, Result, unknown> {
  return result;
}

/** Runs a check that runs its own inputs, and so never waits for a host. */
export function runToEnd<Result>(attempts: Attempts<never, Result>): Result {
  const step = attempts.next();
  if (!step.done) throw new Error("The check yielded an attempt, and has no host to run it");
  return step.value;
}

/** Answers each input that the engine yields with some attempts. */
export function* answering<Fault, Answer, Result>(
  steps: Generator<Input, Result, Answer>,
  answer: (input: Input) => Attempts<Fault, Answer>,
): Attempts<Fault, Result> {
  let step = steps.next();
  while (!step.done) step = steps.next(yield* answer(step.value));
  return step.value;
}
