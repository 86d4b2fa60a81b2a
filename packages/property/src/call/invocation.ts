// One call of a property's body, with its hooks, and how code inside it finds that call.
import type { Input } from "@pun-lang/gen";
import { clock, type Owner, presentOwner } from "@pun-lang/node/background";
import type { Attempt } from "@pun-lang/runner/internal";
import { type Tables, Unmade } from "@pun-lang/typescript/values";
import type { Journal } from "../inside/applying/journal.js";
import type { Drawing } from "../inside/drawing.js";
import type { Shared } from "../inside/shared.js";
import type { Schedule } from "../inside/unreliable/schedule.js";
import type { Cause, Hook } from "./faults.js";
import type { Callee } from "./rejections.js";

/** This is what `assume` throws. */
export const DISCARDED = new Error("`assume` discarded the input");

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Invocation implements Owner {
  /** The call that a property is waiting for. */
  static present: Invocation | undefined;

  started = 0;
  /** This many of those are timers, requests and the like. */
  waits = 0;
  hasConnected = false;
  readonly tables: Tables = new Map();
  readonly start = clock.now();
  /** The hook that is running, if one is. */
  hook: Hook | undefined;
  isDiscarded = false;
  /** An `assume` failed meanwhile in another call's context. It is this call's if that is a shared callback. */
  mayBeDiscarded = false;
  cause: Cause | undefined;
  /** The body was given these. */
  args: readonly unknown[] = [];
  /** This is made by the first `apply`. */
  journal: Journal | undefined;
  /** This is made by the first `draw`. */
  drawing: Drawing | undefined;
  /** This is made by the first `unreliable`. */
  schedule: Schedule | undefined;
  /** These labels of `sometimes` have been true. */
  met: Set<string> | undefined;
  private endWait: (() => void) | undefined;

  constructor(
    readonly attempt: Attempt,
    readonly tracker: Owner["tracker"],
    readonly shared: Shared,
  ) {}

  /** This is the attempt's input, with the choices that the call has made. */
  get input(): Input {
    return this.shared.completed(this.attempt, this.drawing, this.schedule?.strikes);
  }

  noted(type: string, resource: object): void {
    if (type !== "TickObject") this.waits++;
    this.schedule?.work.note(type, resource);
  }

  /** Only the first cause counts, but a hook's failure is no less one for an input that was discarded. */
  fail(given: Cause): void {
    const { hook } = this;
    const isUnmade = "thrown" in given && given.thrown instanceof Unmade;
    const cause = isUnmade ? { ...given, thrown: this.discard(undefined, given.thrown as Unmade) } : given;
    if (hook && this.isDiscarded && !("thrown" in cause && cause.thrown === DISCARDED)) {
      this.isDiscarded = false;
      this.mayBeDiscarded = false;
      this.cause = undefined;
    }
    this.cause ??= hook ? { ...cause, hook } : cause;
  }

  /** Gives what to throw. The input is discarded even if that is caught. */
  discard(callee: Callee | undefined, unmade?: Unmade): Error {
    if (!this.isDiscarded && this.attempt.purpose === "search") this.shared.rejections.add(callee, unmade);
    this.isDiscarded = true;
    return DISCARDED;
  }

  /** Settles after so long, or at `wake`. */
  wait(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = clock.setTimeout(resolve, Math.min(LONGEST_TIMER_MS, ms));
      this.endWait = () => {
        clock.clearTimeout(timer);
        resolve();
      };
    });
  }

  wake(): void {
    this.endWait?.();
  }
}

/** Gives the call that a function of pun's is used in. `name` is that function's, for the error if there is none. */
export function enclosingCall(name: string): Invocation {
  const call = Invocation.present ?? presentOwner();
  if (call instanceof Invocation) return call;
  throw new Error(
    `\`${name}\` was called outside a property. Call it in a property's body, or in code that the body calls.`,
  );
}
