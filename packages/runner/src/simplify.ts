// From an input that breaks a property to the simplest one that breaks it in the same way.
import { type Input, type Subject, shrink } from "@pun-lang/gen";
import { Halt } from "@pun-lang/interpreter";
import { LONG_STEPS, ranOut, TEST_STEPS, type Verdict } from "@pun-lang/interpreter/internal";
import type { Calls } from "./calls.js";
import { stopwatch } from "./clock.js";
import type { Broken, Trials } from "./trial.js";

/** A simpler input seldom needs many more steps, and waiting for those that do would use up the effort. */
const stepsForCandidates = (steps: number): number =>
  Math.min(50_000 + 10 * steps, Math.max(TEST_STEPS, 3 * steps));

/** A slow failure gets room for a few hundred candidates, up to some seconds' worth. */
const effortFor = (steps: number): number => Math.min(1_500_000_000, Math.max(120_000_000, 400 * steps));

/** JavaScript can wait without taking steps, so there the clock has to bound shrinking too. */
const MOST_MS_IN_JAVASCRIPT = 30_000;
const MOST_COSTLY_CALLS = 2;

/** How often a failure of JavaScript has to come again, unless each time takes long. */
const CONFIRMATIONS = 3;

export interface Simplified extends Broken {
  readonly flaky?: true;
  readonly output?: string;
  /** Whether another input fails in the same way. Absent if asking would take long, or tell nothing. */
  readonly failsAlike?: (input: Input) => boolean;
  readonly interrupted: () => boolean;
}

function isAlike(original: false | Halt, verdict: Verdict): boolean {
  if (original === false || !(verdict instanceof Halt)) return verdict === original;
  if (ranOut(original)) return ranOut(verdict);
  return verdict.span === original.span && verdict.fault?.identity === original.fault?.identity;
}

const isSlowToRepeat = (verdict: false | Halt): boolean =>
  verdict !== false && (verdict.cause !== "error" || verdict.fault?.costly === true);

/** Runs an input again. Nothing if it does not fail as the original did. */
function repeated(trials: Trials, original: Broken, input: Input): Broken | undefined {
  const verdict = trials.run(
    input,
    ranOut(original.verdict) ? LONG_STEPS : Math.max(LONG_STEPS, 3 * original.steps),
  );
  return isAlike(original.verdict, verdict)
    ? { ...original, input, verdict: verdict as false | Halt, log: trials.calls?.log ?? [] }
    : undefined;
}

/** As `repeated`, but several times, and with modules that remember nothing of earlier tests. */
function confirmed(
  trials: Trials,
  { javascript }: Calls,
  original: Broken,
  input: Input,
): (Broken & { output: string }) | undefined {
  let again: Broken | undefined;
  let output = "";
  for (let count = isSlowToRepeat(original.verdict) ? 1 : CONFIRMATIONS; count > 0; count--) {
    javascript.reset();
    output = javascript.printedDuring(() => {
      again = repeated(trials, original, input);
    });
    if (again === undefined) return undefined;
  }
  return again && { ...again, output };
}

export function simplify(
  subject: Subject,
  trials: Trials,
  broken: Broken,
  stopped: () => boolean,
): Simplified {
  const { calls } = trials;
  const [elapsed, costly] = [stopwatch(), calls?.costly ?? 0];
  const interrupted = (): boolean =>
    stopped() ||
    (calls !== undefined &&
      (elapsed() > MOST_MS_IN_JAVASCRIPT || calls.costly - costly >= MOST_COSTLY_CALLS));
  const start = calls && !stopped() ? confirmed(trials, calls, broken, broken.input) : broken;
  if (start === undefined) return { ...broken, flaky: true, cutShort: false, interrupted };
  // An input that runs out of steps was shrunk on the way to finding that it never ends.
  if (isSlowToRepeat(start.verdict))
    return { ...start, cutShort: start.cutShort || !ranOut(start.verdict), interrupted };

  const failsAlike = (input: Input): boolean =>
    isAlike(broken.verdict, trials.run(input, stepsForCandidates(broken.steps)));
  const { input, cutShort } = shrink(subject, broken.input, failsAlike, {
    interrupted,
    effort: effortFor(broken.steps),
  });
  const simplest = calls ? confirmed(trials, calls, broken, input) : repeated(trials, broken, input);
  return simplest
    ? { ...simplest, cutShort, failsAlike, interrupted }
    : { ...start, cutShort: true, interrupted };
}
