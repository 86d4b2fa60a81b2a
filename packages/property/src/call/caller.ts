// Makes one call of a property's body, and waits for it.
import { isGeneratorObject } from "node:util/types";
import type { Input } from "@pun-lang/gen";
import { LONG_STEPS } from "@pun-lang/interpreter/internal";
import { clock, setCalling, sleep, Tracker, turn } from "@pun-lang/node/background";
import type { Attempt } from "@pun-lang/runner/internal";
import type { Tables } from "@pun-lang/typescript/values";
import { Misuse } from "@pun-lang/typescript/values";
import type { Host } from "../host.js";
import { Assumptions } from "./assumptions.js";
import { Blame } from "./blame.js";
import { type Cause, isTimeout } from "./faults.js";
import type { Guide } from "./guide.js";
import { DISCARDED, Invocation } from "./invocation.js";
import type { Patience } from "./patience.js";

/** After the last test, the work that tests left gets this long. */
const SETTLE_MS = 1000;
/** A long wait is counted in slices, so that a pause of the process costs only one. */
const SLICE_MS = 50;
/** Each of the shrinker's many candidates waits this much longer than an unseen reply should take. */
const BLIND_MS = 8;
/** A call that has started no asynchronous work may take this many times its steps. */
const OVERRUN = 20;

const GENERATOR =
  "The property's body is a generator function, or returns a generator, so none of that code ran. Make it an ordinary or an async function, and run the generator inside it.";

export interface CallerOptions {
  call(input: Input, tables: Tables): unknown;
  readonly guide: Guide;
  readonly host: Host;
  readonly patience: Patience;
}

export class Caller {
  readonly assumptions = new Assumptions();
  readonly blame: Blame;
  /** This is the first call that was ended in the middle of the code under test. */
  firstCutOff: Invocation | undefined;
  private hasRunOut = false;
  private hasLeftWork = false;
  private readonly tracker = new Tracker<Invocation>((error) => this.blame.escaped(error));

  constructor(private readonly options: CallerOptions) {
    this.blame = new Blame(options.host);
  }

  /**
   * To end a call in the middle may leave a connection or a lock in a state that no code expects. So a call that has
   * taken its steps is let finish, until one has shown that the code can run on without end.
   */
  private overrun({ attempt, started, start }: Invocation): number {
    const isBulk = attempt.purpose === "bulk";
    if ((this.hasRunOut && !isBulk) || clock.now() - start > this.options.patience.usual / 2) return 0;
    return started > 0 || isBulk ? LONG_STEPS : Math.min(LONG_STEPS, OVERRUN * attempt.steps);
  }

  /** Gives the call once it has ended, or an earlier one if that is to blame for an error meanwhile. */
  call(attempt: Attempt, isReplay = false): Invocation | Promise<Invocation> {
    const { guide, host, call: callBody } = this.options;
    const call = new Invocation(attempt, this.tracker, this.assumptions);
    let result: unknown;
    if (this.blame.isSearching && !isReplay) this.blame.began(call);
    Invocation.present = call;
    host.assertions?.begin();
    guide.begin(attempt, () => this.overrun(call));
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
    if (typeof result === "object" && isGeneratorObject(result)) throw new Misuse(GENERATOR);
    const hasEnded = !(result instanceof Promise) && call.started === 0 && !this.awaitsWork(call);
    return hasEnded ? this.end(call) : this.finish(call, result, isReplay);
  }

  /** Ends the present call, if there is one, after a timeout has cut it off. */
  abandon(waitedMs: number): Invocation | undefined {
    const call = Invocation.present;
    setCalling(undefined);
    call?.fail({ kind: "hung", waitedMs });
    return call && this.end(call);
  }

  /** Once an error has come late, each repeat of the failure must be given the time for that. */
  private awaitsWork({ attempt: { purpose } }: Invocation): boolean {
    return this.blame.delayMs !== undefined && (purpose === "shrink" || purpose === "confirm");
  }

  private async finish(call: Invocation, result: unknown, isReplay: boolean): Promise<Invocation> {
    this.hasLeftWork = true;
    let culprit = result instanceof Promise ? await this.waitFor(call, result, isReplay) : undefined;
    for (const assertion of this.options.host.assertions?.takeUnawaited() ?? [])
      culprit ??= await this.waitFor(call, assertion, isReplay);
    await turn();
    if (!culprit && this.awaitsWork(call)) {
      const expected = call.start + 2 * (this.blame.delayMs ?? 0);
      // Work that the tracker cannot see, such as a reply on a socket that was open already, is waited for blindly.
      const isSeen = this.tracker.isBusy(expected + SLICE_MS, call);
      const end = expected + (isSeen || call.attempt.purpose === "confirm" ? SLICE_MS : BLIND_MS);
      const mayFail = (): boolean => !isSeen || this.tracker.isBusy(end, call);
      while (!call.cause && mayFail() && clock.now() < end) await sleep(1);
    }
    this.end(call);
    return culprit ?? call;
  }

  /** Gives another call if the promise may never settle because of an error for which that one is to blame. */
  private async waitFor(
    call: Invocation,
    promise: Promise<unknown>,
    isReplay: boolean,
  ): Promise<Invocation | undefined> {
    const { patience, guide } = this.options;
    let isSettled = false;
    const settled = (cause: Cause | undefined): void => {
      isSettled = true;
      if (cause) call.fail(cause);
      call.wake();
    };
    promise.then(
      (value) => settled(value === false ? { kind: "false" } : undefined),
      (thrown) => settled({ kind: "thrown", thrown }),
    );
    const isOver = (): boolean => isSettled || call.cause?.kind === "escaped";
    const waitedMs = patience.last(call.attempt);
    for (let left = waitedMs, sinceDoubt = 0; !isOver() && left > 0; ) {
      const [since, slice] = [clock.now(), Math.min(left, SLICE_MS)];
      await call.wait(slice);
      const passed = Math.min(clock.now() - since, 2 * slice);
      left -= passed;
      if (isOver()) break;
      // Each of these may have kept the code from ever settling the promise.
      const isDoubtful = this.blame.hasStray || call.mayBeDiscarded || guide.hasRunOut;
      sinceDoubt = isDoubtful ? sinceDoubt + passed : 0;
      if (sinceDoubt < patience.brief) continue;
      if (!this.blame.hasStray || isReplay) break;
      const culprit = await this.culprit();
      Invocation.present = call;
      if (culprit) return culprit;
    }
    if (!isOver()) call.fail({ kind: "unsettled", waitedMs });
    return undefined;
  }

  private end(call: Invocation): Invocation {
    const { guide, host, patience } = this.options;
    const looped = guide.end(call.attempt);
    const soft = host.assertions?.takeSoftError();
    Invocation.present = undefined;
    const { cause } = call;
    if (cause && (call.mayBeDiscarded || ("thrown" in cause && cause.thrown === DISCARDED)))
      call.isDiscarded = true;
    if (soft && !call.isDiscarded) call.cause = { kind: "thrown", thrown: soft };
    const miscount = call.cause || call.isDiscarded ? undefined : host.assertions?.countError();
    if (miscount) call.fail({ kind: "thrown", thrown: miscount });
    if (looped) call.cause = { kind: "looped", thrown: looped };
    this.hasRunOut ||= looped !== undefined;
    if (looped || cause?.kind === "hung") this.firstCutOff ??= call;
    else if (!isTimeout(cause) && this.blame.isSearching) patience.ended(clock.now() - call.start);
    return call;
  }

  /** Gives the call that is to blame for an error that came outside it. */
  culprit(): Promise<Invocation | undefined> {
    return this.blame.culprit(async ({ attempt }) => this.call({ ...attempt, purpose: "shrink" }, true));
  }

  /** Gives the work that calls left some time to end, or to fail. */
  async settle(): Promise<Invocation | undefined> {
    if (this.hasLeftWork) await this.tracker.settle({ ms: SETTLE_MS, isOver: () => this.blame.hasStray });
    else await turn();
    if (!this.blame.hasStray) return undefined;
    return this.culprit();
  }

  close(hasFailed: boolean): void {
    this.blame.close(hasFailed);
    Invocation.present = undefined;
    this.options.guide.close();
    const stopWhenIdle = (): void => {
      if (this.tracker.isBusy(Number.POSITIVE_INFINITY)) clock.setTimeout(stopWhenIdle, 100).unref();
      else this.tracker.stop();
    };
    if (hasFailed && this.hasLeftWork) clock.setTimeout(stopWhenIdle, 100).unref();
    else this.tracker.stop();
  }
}
