// Runs a failing input again. JavaScript remembers earlier tests, so its failures are confirmed in a fresh process.
import type { Input } from "@pun-lang/gen";
import { Halt } from "@pun-lang/interpreter";
import { LONG_STEPS, ranOut, type Verdict } from "@pun-lang/interpreter/internal";
import type { Calls } from "./calls.js";
import { stopwatch } from "./clock.js";
import type { Origin } from "./origin.js";
import type { Broken, Trials } from "./trial.js";

/** A failure of JavaScript has to come again this often, unless each time takes long. */
const CONFIRMATIONS = 3;

/** The first wait for an error in work that a call left running lasts this long. */
const MOST_WAIT_SECONDS = 3;

/** Later waits follow the time that the error took to come, and add this. */
const LEAST_WAIT_SECONDS = 0.1;

export interface Confirmed extends Broken {
  readonly output: string;
  /** This is true if it fails only in a fresh process, because failing changes what the code does next. */
  readonly needsFreshProcess: boolean;
}

export const isStray = (verdict: Verdict): boolean =>
  verdict instanceof Halt && verdict.fault?.origin !== undefined;

function isAlike(original: false | Halt, verdict: Verdict): boolean {
  if (original === false || !(verdict instanceof Halt)) return verdict === original;
  if (ranOut(original)) return ranOut(verdict);
  // A stray error interrupts whichever call is waiting, if any is.
  const isSamePlace = verdict.span === original.span || isStray(original);
  const [first, next] = [original.fault?.caller, verdict.fault?.caller];
  return (
    isSamePlace && verdict.fault?.identity === original.fault?.identity && (!first || !next || first === next)
  );
}

export const isSlowToRepeat = (verdict: false | Halt): boolean =>
  verdict !== false && (verdict.cause !== "error" || verdict.fault?.costly === true);

export class Repeater {
  /** The stray error has taken at most this many seconds to come. */
  private delay: number | undefined;
  private readonly origin: unknown;

  constructor(
    private readonly trials: Trials,
    private readonly original: Broken,
    private readonly find: Origin | undefined,
  ) {
    this.origin = this.originOf(original);
  }

  private originOf({ input, log }: Broken): unknown {
    const {
      find,
      trials: { calls },
    } = this;
    return find && (calls ? calls.replaying(log, () => find(input)) : find(input));
  }

  /** Gives nothing if the input does not fail as the original did. */
  repeat(input: Input, steps?: number): Broken | undefined {
    const { trials, original } = this;
    const ample = ranOut(original.verdict) ? LONG_STEPS : Math.max(LONG_STEPS, 3 * original.steps);
    let verdict = trials.run(input, steps ?? ample);
    if (isStray(original.verdict) && !isStray(verdict)) verdict = this.strayError() ?? verdict;
    if (!isAlike(original.verdict, verdict)) return undefined;
    const again = { ...original, input, verdict: verdict as false | Halt, log: trials.calls?.log ?? [] };
    return this.originOf(again) === this.origin ? again : undefined;
  }

  private strayError(): Halt | undefined {
    const elapsed = stopwatch();
    const seconds = Math.min(MOST_WAIT_SECONDS, LEAST_WAIT_SECONDS + 2 * (this.delay ?? MOST_WAIT_SECONDS));
    const error = this.trials.calls?.javascript.settle?.(seconds);
    if (error) this.delay = Math.max(this.delay ?? 0, elapsed() / 1000);
    return error;
  }

  /** Repeats the input several times, and first in a process that remembers nothing of earlier tests. */
  confirm({ javascript }: Calls, input: Input): Confirmed | undefined {
    const repeats = (times: number, isFresh: boolean): boolean =>
      Array.from({ length: times }).every(() => {
        if (isFresh) javascript.reset();
        return this.repeat(input);
      });
    let first: Broken | undefined;
    javascript.reset();
    const output = javascript.printedDuring(() => {
      first = this.repeat(input);
    });
    if (first === undefined) return undefined;
    const needsFreshProcess = !isSlowToRepeat(first.verdict) && !repeats(CONFIRMATIONS, false);
    const isSteady = !needsFreshProcess || repeats(CONFIRMATIONS - 1, true);
    return isSteady ? { ...first, output, needsFreshProcess } : undefined;
  }
}
