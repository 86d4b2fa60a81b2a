// Calls a property's body, and says what came of it.
import type { Input } from "@pun-lang/gen";
import type { Attempt, Ran } from "@pun-lang/runner/internal";
import type { Tables } from "@pun-lang/typescript/values";
import { clock, sleep, turn } from "../clock.js";
import { type Assertions, muteConsole } from "./assertions.js";
import { Assumptions } from "./assumptions.js";
import { isPending, type Owner, presentOwner, setCalling, watchBackground } from "./background.js";
import { type Cause, type Fault, identityOf, OVERFLOW } from "./faults.js";
import type { Guide } from "./guide.js";

/** After the last test, the timers that tests left get this long. */
const SETTLE_MS = 1000;
const LEAST_PATIENCE_MS = 40;

/** For candidates that run in a row under one timer. That covers the shrinker's own work too. */
const CANDIDATES_MS = 2000;

const DISCARDED = new Error("`assume` discarded the input");
const [PASSED, REJECTED] = [{ kind: "passed" }, { kind: "discarded" }] as const;

class Call implements Owner {
  isAsync = false;
  readonly timers: NodeJS.Timeout[] = [];
  readonly tables: Tables = new Map();
  readonly start = clock.now();
  isDiscarded = false;
  cause: Cause | undefined;
  /** Ends the wait for its promise. */
  wake: (() => void) | undefined;

  constructor(
    readonly body: Body,
    readonly attempt: Attempt,
  ) {}

  fail(cause: Cause): void {
    this.cause ??= cause;
  }

  onEscape(thrown: unknown): boolean {
    return thrown === DISCARDED || this.isDiscarded || this.body.escaped(this, thrown);
  }
}

/** Gives what `assume` throws. The input is discarded even if that is caught. */
export function discard(assume: (condition: unknown) => void): Error {
  const call = presentOwner() ?? running?.present;
  if (!(call instanceof Call))
    return new Error("`assume` failed outside a property, where no input can be discarded.");
  if (!call.isDiscarded && call.attempt.purpose === "search") call.body.assumptions.rejected(assume);
  call.isDiscarded = true;
  return DISCARDED;
}

let running: Body | undefined;

export interface BodyOptions {
  call(input: Input, tables: Tables): unknown;
  readonly guide: Guide;
  readonly assertions: Assertions;
  /** How long one call may take. */
  readonly patienceMs: number;
}

export class Body {
  readonly assumptions = new Assumptions();
  present: Call | undefined;
  /** An earlier call whose work has failed since. */
  private stray: Call | undefined;
  /** How long after its start that was. Shrinking then waits for the timers of each call. */
  private delayMs: number | undefined;
  private slowestMs = 0;
  private timers: NodeJS.Timeout[] = [];
  private hasQuickCandidates = false;
  private lastEnd = 0;
  private hasLeftWork = false;
  private state: "searching" | "failed" | "passed" = "searching";
  private readonly stopWatching = watchBackground();
  private unmute: (() => void) | undefined;

  constructor(private readonly options: BodyOptions) {
    running = this;
  }

  /** A candidate that hangs is waited for only a little longer than the slowest call that ended. */
  private patienceFor({ purpose }: Attempt): number {
    const { patienceMs } = this.options;
    return purpose === "shrink" ? Math.min(patienceMs, LEAST_PATIENCE_MS + 5 * this.slowestMs) : patienceMs;
  }

  /**
   * For the synchronous part of a call. A short limit needs a timer for each call, which costs more than most calls do.
   * So candidates get a long one until one of them hangs, unless they are so large that the shrinker itself is slow.
   */
  limitFor(attempt: Attempt): number {
    const patience = this.patienceFor(attempt);
    return this.hasQuickCandidates && attempt.purpose === "shrink"
      ? Math.max(CANDIDATES_MS, patience)
      : patience;
  }

  /** Whether the shrinker has gone so long without a candidate that it must stop, or that limit would cut it off. */
  get isNearLimit(): boolean {
    return this.hasQuickCandidates && clock.now() - this.lastEnd > CANDIDATES_MS / 2;
  }

  escaped(call: Call, thrown: unknown): boolean {
    if (call === this.present) {
      call.fail({ kind: "escaped", thrown });
      call.wake?.();
    } else if (this.state === "searching" && call.cause === undefined) {
      call.fail({ kind: "escaped", thrown });
      [this.stray, this.delayMs] = [this.stray ?? call, clock.now() - call.start];
    }
    return this.state !== "passed";
  }

  run(attempt: Attempt): Ran<Fault> | Promise<Ran<Fault>> {
    const { guide, assertions, call: callBody } = this.options;
    if (attempt.purpose === "settle") return this.settle();
    this.showConsole(attempt.purpose === "confirm");
    const call = new Call(this, attempt);
    let result: unknown;
    this.present = call;
    assertions.begin();
    guide.begin(attempt);
    setCalling(call);
    try {
      result = callBody(attempt.input, call.tables);
      if (result === false) call.fail({ kind: "false" });
      else if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
        result = Promise.resolve(result);
        call.isAsync = true;
      }
    } catch (thrown) {
      call.fail({ kind: "thrown", thrown });
    }
    setCalling(undefined);
    return call.isAsync ? this.finish(call, result) : this.verdict(call);
  }

  /** For a call that was cut off before `run` returned. */
  hung(): Ran<Fault> | undefined {
    setCalling(undefined);
    this.hasQuickCandidates = false;
    this.present?.fail({ kind: "hung" });
    return this.present && this.verdict(this.present);
  }

  private async finish(call: Call, result: unknown): Promise<Ran<Fault>> {
    await this.waitFor(call, result);
    for (const assertion of this.options.assertions.takeUnawaited()) await this.waitFor(call, assertion);
    await turn();
    const isRepeat = call.attempt.purpose === "shrink" || call.attempt.purpose === "confirm";
    if (isRepeat && this.delayMs !== undefined) {
      const end = call.start + LEAST_PATIENCE_MS + 2 * this.delayMs;
      const mayFail = (): boolean => call.timers.length === 0 || call.timers.some(isPending);
      while (!call.cause && mayFail() && clock.now() < end) await sleep(1);
    }
    if (this.timers.length > 1000) this.timers = this.timers.filter(isPending).slice(-500);
    this.timers.push(...call.timers.filter(isPending));
    this.hasLeftWork = true;
    return this.verdict(call);
  }

  private waitFor(call: Call, promise: unknown): Promise<void> | undefined {
    if (!(promise instanceof Promise)) return undefined;
    return new Promise((resolve) => {
      const end = (cause?: Cause): void => {
        if (call.wake !== wake) return;
        if (cause) call.fail(cause);
        call.wake = undefined;
        clock.clearTimeout(timer);
        resolve();
      };
      const wake = (): void => end();
      const patience = Math.min(2 ** 31 - 1, this.patienceFor(call.attempt));
      const timer = clock.setTimeout(() => end({ kind: "unsettled" }), patience);
      call.wake = wake;
      promise.then(
        (value) => end(value === false ? { kind: "false" } : undefined),
        (thrown) => end({ kind: "thrown", thrown }),
      );
    });
  }

  private verdict(call: Call): Ran<Fault> {
    const { guide, assertions } = this.options;
    const looped = guide.end(call.attempt);
    const soft = assertions.takeSoftError();
    this.present = undefined;
    this.lastEnd = clock.now();
    if (soft && !call.isDiscarded) call.cause = { kind: "thrown", thrown: soft };
    const miscount = call.cause || call.isDiscarded ? undefined : assertions.countError();
    if (miscount) call.fail({ kind: "thrown", thrown: miscount });
    if (looped) {
      call.cause = { kind: "looped", thrown: looped };
      return {
        kind: "out of steps",
        fault: { cause: call.cause, input: call.attempt.input, tables: call.tables },
      };
    }
    const timedOut = call.cause?.kind === "hung" || call.cause?.kind === "unsettled";
    if (!timedOut && this.state === "searching")
      this.slowestMs = Math.max(this.slowestMs, this.lastEnd - call.start);
    return (
      this.failure(call.cause && !call.isDiscarded ? call : undefined) ??
      (call.isDiscarded ? REJECTED : PASSED)
    );
  }

  private failure(own: Call | undefined): Ran<Fault> | undefined {
    const call = this.stray ?? own;
    if (!call?.cause) return undefined;
    const { cause, tables, attempt } = call;
    if (attempt.purpose !== "bulk") this.state = "failed";
    this.stray = undefined;
    const timedOut = cause.kind === "hung" || cause.kind === "unsettled";
    if (attempt.purpose === "search") this.hasQuickCandidates = !timedOut;
    const { input } = attempt;
    const identity = identityOf(cause);
    return {
      kind: "failed",
      input,
      identity,
      timedOut,
      overflowed: identity === OVERFLOW,
      fault: { cause, input, tables },
    };
  }

  private async settle(): Promise<Ran<Fault>> {
    const end = clock.now() + SETTLE_MS;
    // Work such as reading a file has no timer to show for itself.
    if (this.hasLeftWork) await sleep(5);
    while (!this.stray && this.timers.some(isPending) && clock.now() < end) await sleep(2);
    return this.failure(undefined) ?? PASSED;
  }

  private showConsole(isShown: boolean): void {
    if (isShown) this.unmute?.();
    this.unmute = isShown ? undefined : (this.unmute ?? muteConsole());
  }

  /** What a failed property left running may still throw, and has been reported. What a passing one left has not. */
  close(hasFailed: boolean): void {
    this.state = hasFailed ? "failed" : "passed";
    running = undefined;
    this.showConsole(true);
    this.options.assertions.end();
    const stopWhenIdle = (): void => {
      if (this.timers.some(isPending)) clock.setTimeout(stopWhenIdle, 100).unref();
      else this.stopWatching();
    };
    if (hasFailed && this.hasLeftWork) clock.setTimeout(stopWhenIdle, 100).unref();
    else this.stopWatching();
  }
}
