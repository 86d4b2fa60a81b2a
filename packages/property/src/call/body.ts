// Answers the attempts of a check: it has the body called, and says what came of that.
import { clock } from "@pun-lang/node/background";
import type { Attempt, Ran } from "@pun-lang/runner/internal";
import { Misuse } from "@pun-lang/typescript/values";
import { Caller, type CallerOptions, type Soon } from "./caller.js";
import { muteConsole } from "./console.js";
import { type Fault, identityOf, isTimeout, OVERFLOW } from "./faults.js";
import type { Invocation } from "./invocation.js";
import { unseenWorkOf } from "./prices.js";

/** For candidates that run in a row under one timer. That covers the shrinker's own work too. */
const CANDIDATES_MS = 2000;

const PASSED = { kind: "passed" } as const;

/** `again` asks for the same attempt once more. */
export type Answer = Ran<Fault> | "again";

export class Body {
  readonly caller: Caller;
  private hasQuickCandidates = false;
  private lastEnd = 0;
  /** This attempt has hung once, and is being tried again. */
  private retried: Attempt | undefined;
  /** The hook before this call has finished. */
  private prepared: Invocation | undefined;
  private unmute: (() => void) | undefined;

  constructor(private readonly options: CallerOptions) {
    this.caller = new Caller(options);
  }

  /**
   * For the synchronous part of a call. A short limit needs a timer for each call, which costs more than most calls do.
   * So candidates get a long one until one of them hangs, unless they are so large that the shrinker itself is slow.
   */
  limitFor(attempt: Attempt): number {
    const { patience } = this.options;
    if (attempt === this.retried || attempt.purpose === "confirm") return patience.last(attempt);
    const first = patience.first(attempt);
    return this.hasQuickCandidates && attempt.purpose === "shrink" ? Math.max(CANDIDATES_MS, first) : first;
  }

  /** The runner's own limit may leave less time than that. */
  timeoutFor(attempt: Attempt): number {
    return this.options.patience.capped(this.limitFor(attempt));
  }

  /** Whether the shrinker has gone so long without a candidate that it must stop, or that limit would cut it off. */
  get isNearLimit(): boolean {
    return this.hasQuickCandidates && clock.now() - this.lastEnd > CANDIDATES_MS / 2;
  }

  run(attempt: Attempt): Soon<Answer> {
    const { caller } = this;
    if (attempt.purpose === "settle")
      return caller.settle().then((culprit) => (culprit ? this.judge(culprit, attempt) : PASSED));
    this.showConsole(attempt.purpose === "confirm");
    const call = this.prepared ?? caller.prepare(attempt);
    this.prepared = undefined;
    if (!(call instanceof Promise)) return this.answer(caller.call(call), attempt);
    // The body must start under the timeout of a row.
    return call.then((prepared) => {
      this.prepared = prepared;
      return "again";
    });
  }

  /** A timeout has ended a row of calls. This gives nothing if no call was running. */
  hung(attempt: Attempt, waitedMs: number): Soon<Answer> | undefined {
    this.hasQuickCandidates = false;
    const call = this.caller.abandon(waitedMs);
    if (call === undefined) return undefined;
    if (attempt === this.retried || (attempt.purpose !== "search" && attempt.purpose !== "given"))
      return this.answer(call, attempt);
    this.retried = attempt;
    return Promise.resolve(call).then(() => "again");
  }

  private answer(call: Soon<Invocation>, attempt: Attempt): Soon<Answer> {
    return call instanceof Promise || this.caller.blame.hasStray
      ? this.judgeLater(call, attempt)
      : this.judge(call, attempt);
  }

  private async judgeLater(ending: Soon<Invocation>, attempt: Attempt): Promise<Answer> {
    const call = await ending;
    const hasOwnFault = !call.isDiscarded && (call.cause?.kind === "false" || call.cause?.kind === "thrown");
    const culprit = this.caller.blame.hasStray && !hasOwnFault ? await this.caller.culprit() : undefined;
    return this.judge(culprit ?? call, attempt);
  }

  private judge(call: Invocation, { purpose }: Attempt): Answer {
    const { cause, isDiscarded, tables, args, journal, input, drawing, schedule, met } = call;
    const unseenWork = unseenWorkOf(call, this.options.host.assertions?.count ?? 0);
    this.lastEnd = clock.now();
    if (schedule?.isSpoilt && purpose !== "settle") return "again";
    this.options.shared.tour?.note(call, purpose);
    if (cause === undefined) {
      if (met && !isDiscarded && purpose !== "shrink") this.options.shared.labels.count(met);
      return { kind: isDiscarded ? "discarded" : "passed", input, unseenWork };
    }
    if ("thrown" in cause && cause.thrown instanceof Misuse) throw cause.thrown;
    const fault = { cause, input, tables, args, journal, drawing, injected: schedule?.injected };
    // Built-in functions take no steps, so on a long list only the clock shows that they are slow.
    if (cause.kind === "looped" || (cause.kind === "hung" && purpose === "bulk"))
      return { kind: "out of steps", input, fault };
    if (isDiscarded) return { kind: "discarded", input, unseenWork };
    const timedOut = isTimeout(cause);
    if (purpose === "search") this.hasQuickCandidates = !timedOut;
    const identity = identityOf(cause, this.options.host);
    const isLate = cause.kind === "escaped";
    return { kind: "failed", input, identity, timedOut, isLate, overflowed: identity === OVERFLOW, fault };
  }

  private showConsole(isShown: boolean): void {
    if (isShown) this.unmute?.();
    this.unmute = isShown ? undefined : (this.unmute ?? this.options.host.muteConsole?.() ?? muteConsole());
  }

  close(ignoresErrors: boolean): void {
    this.showConsole(true);
    this.caller.stop(ignoresErrors);
    this.options.host.assertions?.end();
  }
}
