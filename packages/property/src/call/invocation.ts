// One call of a property's body, and how code inside it finds that call.
import { clock, type Owner, presentOwner } from "@pun-lang/node/background";
import type { Attempt } from "@pun-lang/runner/internal";
import type { Tables } from "@pun-lang/typescript/values";
import type { Assumptions } from "./assumptions.js";
import type { Cause } from "./faults.js";

/** This is what `assume` throws. */
export const DISCARDED = new Error("`assume` discarded the input");

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Invocation implements Owner {
  /** The call that a property is waiting for. */
  static present: Invocation | undefined;

  started = 0;
  readonly tables: Tables = new Map();
  readonly start = clock.now();
  isDiscarded = false;
  /** An `assume` failed meanwhile in another call's context. It is this call's if that is a shared callback. */
  mayBeDiscarded = false;
  cause: Cause | undefined;
  private endWait: (() => void) | undefined;

  constructor(
    readonly attempt: Attempt,
    readonly tracker: Owner["tracker"],
    readonly assumptions: Assumptions,
  ) {}

  /** Only the first cause counts. */
  fail(cause: Cause): void {
    this.cause ??= cause;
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

/** Gives what `assume` throws. The input is discarded even if that is caught. */
export function discard(assume: (condition: unknown) => void): Error {
  const { present } = Invocation;
  const call = presentOwner() ?? present;
  if (!(call instanceof Invocation))
    return new Error("`assume` failed outside a property, where no input can be discarded.");
  if (!call.isDiscarded && call.attempt.purpose === "search") call.assumptions.rejected(assume);
  call.isDiscarded = true;
  if (present && present !== call) {
    present.mayBeDiscarded = true;
    present.wake();
  }
  return DISCARDED;
}
