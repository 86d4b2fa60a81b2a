// These go from an input that breaks a body to the simplest one that breaks it in the same way.
import type { Input } from "@pun-lang/gen";
import { type Problem, shrinking } from "@pun-lang/gen/internal";
import { LONG_STEPS } from "@pun-lang/interpreter/internal";
import { type Attempts, answering, atOnce, type Failed, type Ran } from "../phases/attempt.js";
import type { Substitution } from "../phases/kind.js";

/** The calls that ask whether one argument matters may take this many steps, a twelfth of what shrinking gets. */
const RELEVANCE_EFFORT = 10_000_000;

export interface Counterexample<Fault> {
  readonly input: Input;
  readonly fault: Fault;
  readonly cutShort: boolean;
  readonly flaky: boolean;
}

/** Shrinking has ended at this input. The last call of the body is still to come, unless it would add nothing. */
export interface Reduced<Fault> {
  readonly input: Input;
  readonly substitution: Substitution<Fault> | undefined;
  /** Gives the input that was first found instead, if the shrunk one does not fail again. */
  confirm(): Attempts<Fault, Counterexample<Fault>>;
}

export interface Limits {
  /** Each candidate may take this many steps. */
  readonly steps: number;
  interrupted(): boolean;
}

/** Stands for a counterexample that needs no further call. */
export const settled = <Fault>(counterexample: Counterexample<Fault>): Reduced<Fault> => ({
  input: counterexample.input,
  substitution: undefined,
  confirm: () => atOnce(counterexample),
});

export function* simplestFailure<Fault>(
  problem: Problem,
  found: Failed<Fault>,
  { steps, interrupted }: Limits,
  shrinks: boolean,
): Attempts<Fault, Reduced<Fault>> {
  const isAlike = (ran: Ran<Fault>): ran is Failed<Fault> =>
    ran.kind === "failed" && ran.identity === found.identity;
  const fails = function* (input: Input): Attempts<Fault, boolean> {
    return isAlike(yield { input, steps, purpose: "shrink" });
  };
  const original = { input: found.input, fault: found.fault, cutShort: false, flaky: false };
  if (!found.timedOut && !(yield* fails(found.input))) return settled({ ...original, flaky: true });
  const options = { interrupted, reach: found.timedOut ? "local" : "thorough" } as const;
  const shrunk = shrinks ? yield* answering(shrinking(problem, found.input, options), fails) : original;
  if (found.timedOut && shrunk.input === found.input)
    return settled({ ...original, cutShort: shrunk.cutShort });
  return {
    input: shrunk.input,
    substitution:
      shrinks && !found.timedOut ? substitutionIn(problem, shrunk.input, fails, interrupted) : undefined,
    *confirm() {
      for (const { input, cutShort } of [shrunk, { ...original, cutShort: true }]) {
        const ran = yield { input, steps, purpose: "confirm" };
        if (isAlike(ran)) return { input, fault: ran.fault, cutShort, flaky: false };
        if (found.timedOut) return { ...original, cutShort: true };
      }
      return { ...original, flaky: true };
    },
  };
}

/**
 * A call of a body may be dear, so no input is tried twice. One that is out of its range is no value of the body's
 * types, and is passed over. Neither can be told of an input that is too large to measure, so its arguments all matter.
 */
function substitutionIn<Fault>(
  problem: Problem,
  input: Input,
  fails: (input: Input) => Attempts<Fault, boolean>,
  interrupted: () => boolean,
): Substitution<Fault> | undefined {
  const own = problem.measure(input);
  if (!own.whole || !own.inRange) return undefined;
  const failing = new Set([own.hash]);
  return {
    options: { interrupted, effort: RELEVANCE_EFFORT },
    *failsAlike(candidate) {
      const { whole, inRange, hash } = problem.measure(candidate);
      if (!whole) return false;
      if (!inRange || failing.has(hash)) return true;
      const isFailing = yield* fails(candidate);
      if (isFailing) failing.add(hash);
      return isFailing;
    },
  };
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
