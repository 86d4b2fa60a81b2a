// From an input that breaks a body to the simplest one that breaks it in the same way.
import type { Input } from "@pun-lang/gen";
import { type Problem, shrinking } from "@pun-lang/gen/internal";
import { LONG_STEPS } from "@pun-lang/interpreter/internal";
import { type Attempts, answering, type Failed, type Ran } from "./attempt.js";

export interface Simplest<Fault> {
  readonly input: Input;
  readonly fault: Fault;
  readonly cutShort: boolean;
  readonly flaky: boolean;
}

export interface Limits {
  /** For each candidate. */
  readonly steps: number;
  interrupted(): boolean;
}

export function* simplestFailure<Fault>(
  problem: Problem,
  found: Failed<Fault>,
  { steps, interrupted }: Limits,
  shrinks: boolean,
): Attempts<Fault, Simplest<Fault>> {
  const isAlike = (ran: Ran<Fault>): ran is Failed<Fault> =>
    ran.kind === "failed" && ran.identity === found.identity;
  const fails = function* (input: Input): Attempts<Fault, boolean> {
    return isAlike(yield { input, steps, purpose: "shrink" });
  };
  const original = { input: found.input, fault: found.fault, cutShort: false, flaky: false };
  if (!found.timedOut && !(yield* fails(found.input))) return { ...original, flaky: true };
  const options = { interrupted, reach: found.timedOut ? "local" : "thorough" } as const;
  const shrunk = shrinks ? yield* answering(shrinking(problem, found.input, options), fails) : original;
  if (found.timedOut && shrunk.input === found.input) return { ...original, cutShort: shrunk.cutShort };
  for (const { input, cutShort } of [shrunk, { ...original, cutShort: true }]) {
    const ran = yield { input, steps, purpose: "confirm" };
    if (isAlike(ran)) return { input, fault: ran.fault, cutShort, flaky: false };
    if (found.timedOut) return { ...original, cutShort: true };
  }
  return { ...original, flaky: true };
}

/**
 * Tells slow from stuck. The simplest input that runs out of steps is given far more. If the code is only slow, that
 * input is at the edge, and finishes. Gives it in either case, with the fault if it is stuck.
 */
export function* simplestOutOfSteps<Fault>(
  problem: Problem,
  start: Input,
  { steps, interrupted }: Limits,
  shrinks: boolean,
): Attempts<Fault, { input: Input; cutShort: boolean; last: Ran<Fault> }> {
  const runsOut = function* (input: Input): Attempts<Fault, boolean> {
    return (yield { input, steps, purpose: "shrink" }).kind === "out of steps";
  };
  const options = { interrupted, reach: "local", effort: 60 * steps } as const;
  const { input, cutShort } = shrinks
    ? yield* answering(shrinking(problem, start, options), runsOut)
    : { input: start, cutShort: false };
  return {
    input,
    cutShort,
    last: yield { input, steps: Math.max(LONG_STEPS, 10 * steps), purpose: "confirm" },
  };
}
