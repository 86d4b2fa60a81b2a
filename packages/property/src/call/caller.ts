// Makes one call of a property's body, between its hooks.
import { isGeneratorObject } from "node:util/types";
import { LONG_STEPS } from "@pun-lang/interpreter/internal";
import { clock, setCalling, Tracker, turn } from "@pun-lang/node/background";
import type { Attempt } from "@pun-lang/runner/internal";

import { Misuse } from "@pun-lang/typescript/values";
import type { Host } from "../host.js";
import type { Shared } from "../inside/shared.js";

import { Blame } from "./blame.js";
import { type Hook, isTimeout } from "./faults.js";
import type { Guide } from "./guide.js";
import { DISCARDED, Invocation } from "./invocation.js";
import type { Patience } from "./patience.js";
import { Waiter } from "./waiter.js";

/** After the last test, the work that tests left gets this long. */
const SETTLE_MS = 1000;
/** A call that has started no asynchronous work may take this many times its steps. */
const OVERRUN = 20;
/** No call goes on beyond its steps for longer than this, even where the runner has no limit. */
const MOST_OVERRUN_MS = 10_000;

const GENERATOR =
  "The property's body is a generator function, or returns a generator, so none of that code ran. Make it an ordinary or an async function, and run the generator inside it.";

export interface CallerOptions {
  call(invocation: Invocation): unknown;
  readonly hooks: { readonly [Name in Hook]?: (() => unknown) | undefined };
  readonly guide: Guide;
  readonly host: Host;
  readonly patience: Patience;
  readonly shared: Shared;
}

export type Soon<T> = T | Promise<T>;

export class Caller {
  readonly blame: Blame;
  /** This is the first call that was ended in the middle of the code under test. */
  firstCutOff: Invocation | undefined;
  private hasRunOut = false;
  private isFirst = true;
  private hasLeftWork = false;
  private readonly tracker = new Tracker<Invocation>((error) => this.blame.escaped(error));
  private readonly waiter: Waiter;

  constructor(private readonly options: CallerOptions) {
    this.blame = new Blame(options.host);
    this.waiter = new Waiter(options.patience, options.guide, this.blame, this.tracker);
  }

  /** Starts a call, and runs the hook before it. `call` must follow. */
  prepare(attempt: Attempt): Soon<Invocation> {
    const call = new Invocation(attempt, this.tracker, this.options.shared);
    Invocation.present = call;
    this.options.host.assertions?.begin();
    return this.runHook(call, "beforeEach")?.then(() => call) ?? call;
  }

  /** Gives the call once it has ended, or an earlier one if that is to blame for an error meanwhile. */
  call(call: Invocation, isReplay = false): Soon<Invocation> {
    if (this.blame.isSearching && !isReplay) this.blame.began(call);
    this.options.guide.begin(call.attempt, () => this.overrun(call));
    const result = call.cause ? undefined : this.invoke(call, () => this.options.call(call));
    if (result === false) call.fail({ kind: "false" });
    if (typeof result === "object" && isGeneratorObject(result)) throw new Misuse(GENERATOR);
    const hasEnded =
      !(result instanceof Promise) && call.started === 0 && !this.waiter.expectsLateError(call);
    return hasEnded ? this.end(call) : this.finish(call, result, isReplay);
  }

  /** Ends the present call, if there is one, after a timeout has cut it off. */
  abandon(waitedMs: number): Soon<Invocation> | undefined {
    const call = Invocation.present;
    setCalling(undefined);
    if (call === undefined) return undefined;
    const { hook } = call;
    call.fail({ kind: "hung", waitedMs });
    call.hook = undefined;
    return hook === "afterEach" ? this.close(call) : this.end(call);
  }

  /** Runs the synchronous part of the body or of a hook. A thenable comes back as a promise. */
  private invoke(call: Invocation, code: () => unknown): unknown {
    let result: unknown;
    setCalling(call);
    try {
      result = code();
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function")
        result = Promise.resolve(result);
    } catch (thrown) {
      call.fail({ kind: "thrown", thrown });
    }
    setCalling(undefined);
    return result;
  }

  private runHook(call: Invocation, name: Hook): Promise<void> | undefined {
    const hook = this.options.hooks[name];
    if (hook === undefined) return undefined;
    const leave = (): undefined => {
      call.hook = undefined;
    };
    call.hook = name;
    const result = this.invoke(call, hook);
    return result instanceof Promise ? this.waiter.forPromise(call, result).then(leave) : leave();
  }

  /**
   * To end a call in the middle may leave a connection or a lock in a state that no code expects. So a call that has
   * taken its steps is let finish, until one has shown that the code can run on without end.
   */
  private overrun({ attempt, started, start }: Invocation): number {
    const isBulk = attempt.purpose === "bulk";
    if (
      (this.hasRunOut && !isBulk) ||
      clock.now() - start > Math.min(MOST_OVERRUN_MS, 0.8 * this.options.patience.usual)
    )
      return 0;
    // The first call may have much to set up, and only the clock ends that.
    if (this.isFirst) return Number.POSITIVE_INFINITY;
    return started > 0 || isBulk ? LONG_STEPS : Math.min(LONG_STEPS, OVERRUN * attempt.steps);
  }

  private async finish(call: Invocation, result: unknown, isReplay: boolean): Promise<Invocation> {
    const { waiter } = this;
    const findCulprit = isReplay ? undefined : () => this.culprit();
    this.hasLeftWork = true;
    let culprit = result instanceof Promise ? await waiter.forPromise(call, result, findCulprit) : undefined;
    for (const assertion of this.options.host.assertions?.takeUnawaited() ?? [])
      culprit ??= await waiter.forPromise(call, assertion, findCulprit);
    call.schedule?.close();
    await turn();
    if (!culprit && waiter.expectsLateError(call)) await waiter.forLateError(call);
    await this.end(call);
    return culprit ?? call;
  }

  /** The body has ended. Its hook runs with no limit on steps, so that it can clean up after an endless loop too. */
  private end(call: Invocation): Soon<Invocation> {
    const { guide, host } = this.options;
    call.schedule?.close();
    const looped = guide.end(call.attempt, [...(call.met ?? []), ...(call.journal?.histories ?? [])]);
    const { cause } = call;
    if (cause && (call.mayBeDiscarded || ("thrown" in cause && cause.thrown === DISCARDED)))
      call.isDiscarded = true;
    const miscount = call.cause || call.isDiscarded ? undefined : host.assertions?.countError();
    this.takeSoftError(call);
    if (miscount) call.fail({ kind: "thrown", thrown: miscount });
    if (looped) call.cause = { kind: "looped", thrown: looped };
    this.hasRunOut ||= looped !== undefined;
    if (looped || cause?.kind === "hung") this.firstCutOff ??= call;
    return this.runHook(call, "afterEach")?.then(() => this.close(call)) ?? this.close(call);
  }

  private takeSoftError(call: Invocation): void {
    const soft = this.options.host.assertions?.takeSoftError();
    if (soft && !call.isDiscarded) call.cause = { kind: "thrown", thrown: soft };
  }

  private close(call: Invocation): Invocation {
    if (this.options.hooks.afterEach) this.takeSoftError(call);
    Invocation.present = undefined;
    this.isFirst &&= call.isDiscarded;
    const hasEnded = !isTimeout(call.cause) && call.cause?.kind !== "looped";
    if (hasEnded && this.blame.isSearching) this.options.patience.ended(clock.now() - call.start);
    return call;
  }

  /** Gives the call that is to blame for an error that came outside it. */
  culprit(): Promise<Invocation | undefined> {
    return this.blame.culprit(async ({ attempt, input }) =>
      this.call(await this.prepare({ ...attempt, input, purpose: "shrink" }), true),
    );
  }

  /** Gives the work that calls left some time to end, or to fail. */
  async settle(): Promise<Invocation | undefined> {
    if (this.hasLeftWork) await this.tracker.settle({ ms: SETTLE_MS, isOver: () => this.blame.hasStray });
    else await turn();
    return this.blame.hasStray ? this.culprit() : undefined;
  }

  /** What the calls left running is still followed, if its errors would be no news. */
  stop(ignoresErrors: boolean): void {
    this.blame.close(ignoresErrors);
    Invocation.present = undefined;
    this.options.guide.close();
    const stopWhenIdle = (): void => {
      if (this.tracker.isBusy(Number.POSITIVE_INFINITY)) clock.setTimeout(stopWhenIdle, 100).unref();
      else this.tracker.stop();
    };
    if (ignoresErrors && this.hasLeftWork) clock.setTimeout(stopWhenIdle, 100).unref();
    else this.tracker.stop();
  }
}
