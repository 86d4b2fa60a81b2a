// Calls a property's body, and says what came of it.
import type { Input } from "@pun-lang/gen";
import { clock, type Escape, setCalling, sleep, Tracker, turn } from "@pun-lang/node/background";
import type { Attempt, Ran } from "@pun-lang/runner/internal";
import type { Tables } from "@pun-lang/typescript/values";
import type { Host } from "../host.js";
import { Assumptions } from "./assumptions.js";
import { muteConsole } from "./console.js";
import { type Cause, type Fault, identityOf, isTimeout, OVERFLOW } from "./faults.js";
import type { Guide } from "./guide.js";
import { DISCARDED, Invocation } from "./invocation.js";

/** After the last test, the work that tests left gets this long. */
const SETTLE_MS = 1000;
const LEAST_PATIENCE_MS = 40;

/** For candidates that run in a row under one timer. That covers the shrinker's own work too. */
const CANDIDATES_MS = 2000;

const PASSED = { kind: "passed" } as const;
const REJECTED = { kind: "discarded" } as const;

export interface BodyOptions {
  call(input: Input, tables: Tables): unknown;
  readonly guide: Guide;
  readonly host: Host;
  /** How long one call may take. */
  readonly patienceMs: number;
}

export class Body {
  readonly assumptions = new Assumptions();
  /** An earlier call whose work has failed since. */
  private stray: Invocation | undefined;
  /** How long after its start that was. Shrinking then waits for the timers of each call. */
  private delayMs: number | undefined;
  private slowestMs = 0;
  private hasQuickCandidates = false;
  private lastEnd = 0;
  private hasLeftWork = false;
  private state: "searching" | "failed" | "passed" = "searching";
  private readonly tracker = new Tracker<Invocation>((error) => this.escaped(error));
  private unmute: (() => void) | undefined;

  constructor(private readonly options: BodyOptions) {}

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

  private escaped({ thrown, owner: call }: Escape<Invocation>): boolean {
    if (call === undefined) return false;
    if (thrown === DISCARDED || call.isDiscarded) return true;
    if (call === Invocation.present) {
      call.fail({ kind: "escaped", thrown });
      call.wake?.();
    } else if (this.state === "searching" && call.cause === undefined) {
      call.fail({ kind: "escaped", thrown });
      [this.stray, this.delayMs] = [this.stray ?? call, clock.now() - call.start];
    }
    return this.state !== "passed";
  }

  run(attempt: Attempt): Ran<Fault> | Promise<Ran<Fault>> {
    const { guide, host, call: callBody } = this.options;
    if (attempt.purpose === "settle") return this.settle();
    this.showConsole(attempt.purpose === "confirm");
    const call = new Invocation(attempt, this.tracker, this.assumptions);
    let result: unknown;
    Invocation.present = call;
    host.assertions?.begin();
    guide.begin(attempt);
    setCalling(call);
    try {
      result = callBody(attempt.input, call.tables);
      if (result === false) call.fail({ kind: "false" });
      else if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function")
        result = Promise.resolve(result);
    } catch (thrown) {
      call.fail({ kind: "thrown", thrown });
    }
    setCalling(undefined);
    return result instanceof Promise || call.started > 0 ? this.finish(call, result) : this.verdict(call);
  }

  /** For a call that was cut off before `run` returned. */
  hung(): Ran<Fault> | undefined {
    setCalling(undefined);
    this.hasQuickCandidates = false;
    Invocation.present?.fail({ kind: "hung" });
    return Invocation.present && this.verdict(Invocation.present);
  }

  private async finish(call: Invocation, result: unknown): Promise<Ran<Fault>> {
    await this.waitFor(call, result);
    for (const assertion of this.options.host.assertions?.takeUnawaited() ?? [])
      await this.waitFor(call, assertion);
    await turn();
    const isRepeat = call.attempt.purpose === "shrink" || call.attempt.purpose === "confirm";
    if (isRepeat && this.delayMs !== undefined) {
      const end = call.start + LEAST_PATIENCE_MS + 2 * this.delayMs;
      // Work that the tracker cannot see, such as a reply on a socket that was open already, gets all of that time.
      const isSeen = this.tracker.isBusy(end, call);
      const mayFail = (): boolean => !isSeen || this.tracker.isBusy(end, call);
      while (!call.cause && mayFail() && clock.now() < end) await sleep(1);
    }
    this.hasLeftWork = true;
    return this.verdict(call);
  }

  private waitFor(call: Invocation, promise: unknown): Promise<void> | undefined {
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

  private verdict(call: Invocation): Ran<Fault> {
    const { guide, host } = this.options;
    const looped = guide.end(call.attempt);
    const soft = host.assertions?.takeSoftError();
    Invocation.present = undefined;
    this.lastEnd = clock.now();
    if (soft && !call.isDiscarded) call.cause = { kind: "thrown", thrown: soft };
    const miscount = call.cause || call.isDiscarded ? undefined : host.assertions?.countError();
    if (miscount) call.fail({ kind: "thrown", thrown: miscount });
    if (looped) {
      call.cause = { kind: "looped", thrown: looped };
      return {
        kind: "out of steps",
        fault: { cause: call.cause, input: call.attempt.input, tables: call.tables },
      };
    }
    if (!isTimeout(call.cause) && this.state === "searching")
      this.slowestMs = Math.max(this.slowestMs, this.lastEnd - call.start);
    return (
      this.failure(call.cause && !call.isDiscarded ? call : undefined) ??
      (call.isDiscarded ? REJECTED : PASSED)
    );
  }

  private failure(own: Invocation | undefined): Ran<Fault> | undefined {
    const call = this.stray ?? own;
    if (!call?.cause) return undefined;
    const { cause, tables, attempt } = call;
    if (attempt.purpose !== "bulk") this.state = "failed";
    this.stray = undefined;
    const timedOut = isTimeout(cause);
    if (attempt.purpose === "search") this.hasQuickCandidates = !timedOut;
    const { input } = attempt;
    const identity = identityOf(cause, this.options.host);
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
    if (this.hasLeftWork)
      await this.tracker.settle({ ms: SETTLE_MS, isOver: () => this.stray !== undefined });
    return this.failure(undefined) ?? PASSED;
  }

  private showConsole(isShown: boolean): void {
    if (isShown) this.unmute?.();
    this.unmute = isShown ? undefined : (this.unmute ?? muteConsole());
  }

  /** What a failed property left running may still throw, and has been reported. What a passing one left has not. */
  close(hasFailed: boolean): void {
    this.state = hasFailed ? "failed" : "passed";
    Invocation.present = undefined;
    this.showConsole(true);
    this.options.host.assertions?.end();
    const stopWhenIdle = (): void => {
      if (this.tracker.isBusy(Number.POSITIVE_INFINITY)) clock.setTimeout(stopWhenIdle, 100).unref();
      else this.tracker.stop();
    };
    if (hasFailed && this.hasLeftWork) clock.setTimeout(stopWhenIdle, 100).unref();
    else this.tracker.stop();
  }
}
