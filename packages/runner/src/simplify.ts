// This goes from an input that breaks a pun property to the simplest one that breaks it in the same way.
import { type Input, type Subject, shrink } from "@pun-lang/gen";
import { ranOut, TEST_STEPS } from "@pun-lang/interpreter/internal";
import type { Property } from "@pun-lang/types";
import { stopwatch } from "./clock.js";
import { type Confirmed, isSlowToRepeat, isStray, Repeater } from "./confirm.js";
import { originFor } from "./origin.js";
import type { Broken, Trials } from "./trial.js";

/** A simpler input seldom needs many more steps, and waiting for those that do would use up the effort. */
const stepsForCandidates = (steps: number): number =>
  Math.min(50_000 + 10 * steps, Math.max(TEST_STEPS, 3 * steps));

/** A slow failure gets room for a few hundred candidates, up to some seconds' worth. */
const effortFor = (steps: number): number => Math.min(1_500_000_000, Math.max(120_000_000, 400 * steps));

/** JavaScript can wait without taking steps, so there the clock has to bound shrinking too. */
const MOST_MS_IN_JAVASCRIPT = 30_000;
const MOST_COSTLY_CALLS = 2;

export interface Simplified extends Broken {
  readonly flaky?: true;
  readonly output?: string;
  /** Says whether another input fails in the same way. It is absent if asking would take long, or tell nothing. */
  readonly failsAlike?: (input: Input) => boolean;
  readonly interrupted: () => boolean;
}

export function simplify(
  property: Property,
  subject: Subject,
  trials: Trials,
  broken: Broken,
  stopped: () => boolean,
): Simplified {
  const { calls } = trials;
  const elapsed = stopwatch();
  const costly = calls?.costly ?? 0;
  const interrupted = (): boolean =>
    stopped() ||
    (calls !== undefined &&
      (elapsed() > MOST_MS_IN_JAVASCRIPT || calls.costly - costly >= MOST_COSTLY_CALLS));
  const repeater = new Repeater(trials, broken, originFor(property, broken.verdict, calls?.call));
  // The async context can mislead, as when all tests share a socket that the first one opened.
  const suspect = calls?.causeOf(broken.verdict) ?? broken.input;
  calls?.isolate();
  const start: (Broken & Partial<Confirmed>) | undefined =
    calls && !stopped()
      ? (repeater.confirm(calls, suspect) ??
        (suspect === broken.input ? undefined : repeater.confirm(calls, broken.input)))
      : { ...broken, input: suspect };
  if (start === undefined) return { ...broken, input: suspect, flaky: true, cutShort: false, interrupted };
  // An input that runs out of steps was shrunk on the way to finding that it never ends.
  if (isSlowToRepeat(start.verdict))
    return { ...start, cutShort: start.cutShort || !ranOut(start.verdict), interrupted };

  const failsAlike = (input: Input): boolean =>
    repeater.repeat(input, stepsForCandidates(broken.steps)) !== undefined;
  const shrinkBy = (fails: (input: Input) => boolean, isSlow: boolean): Simplified | undefined => {
    const { input, cutShort } = shrink(subject, start.input, fails, {
      interrupted,
      effort: effortFor(broken.steps),
      reach: isSlow ? "local" : "thorough",
    });
    if (calls && input === start.input) return { ...start, cutShort, interrupted };
    const simplest = calls ? repeater.confirm(calls, input) : repeater.repeat(input);
    return simplest && { ...simplest, cutShort, interrupted };
  };
  const quick = start.needsFreshProcess ? undefined : shrinkBy(failsAlike, isStray(start.verdict));
  if (quick) return { ...quick, failsAlike };

  // Failing has changed the process. If that makes other inputs fail, only a failure needs a fresh one to be sure.
  let isFresh = false;
  const failsAfresh = (input: Input): boolean => {
    if (!isFresh && !start.needsFreshProcess && !failsAlike(input)) return false;
    calls?.javascript.reset();
    const fails = failsAlike(input);
    if (fails) calls?.javascript.reset();
    isFresh = fails;
    return fails;
  };
  return (calls && shrinkBy(failsAfresh, true)) ?? { ...start, cutShort: true, interrupted };
}
