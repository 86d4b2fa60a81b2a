// How long a call of the body is waited for. The runner's time limit is for one call of a test, so it sets the scale.

import { clock } from "@pun-lang/node/background";
import type { Attempt } from "@pun-lang/runner/internal";
import type { Settings } from "../settings.js";

/** A call that has outlasted the usual wait gets this many times as long before it counts as a failure. */
const LONGER = 4;
const LEAST_MS = 40;
const LEAST_CAPPED_MS = 100;
/** A long list is expected to be slow, so it is waited for at least this long. */
const LEAST_FOR_BULK_MS = 10_000;

export class Patience {
  private slowestMs = 0;

  private readonly baseMs: number;
  private readonly hasClock: boolean;
  private readonly deadline: number;

  constructor({ patienceMs, hasClock, deadline }: Settings) {
    this.baseMs = patienceMs;
    this.hasClock = hasClock;
    this.deadline = deadline;
  }

  /** Whether another call or two might not end before the runner fails the test. */
  get isOutOfTime(): boolean {
    return clock.now() + 2 * this.slowestMs + LEAST_MS > this.deadline;
  }

  capped(ms: number): number {
    return Math.min(ms, Math.max(LEAST_CAPPED_MS, this.deadline - clock.now()));
  }

  /** Takes note of a call that ended by itself. */
  ended(ms: number): void {
    this.slowestMs = Math.max(this.slowestMs, ms);
  }

  get usual(): number {
    return Math.max(this.baseMs, 2 * this.slowestMs);
  }

  /** This is only a little longer than the slowest call that ended. */
  get brief(): number {
    return this.hasClock ? Math.min(this.usual, LEAST_MS + 5 * this.slowestMs) : Number.POSITIVE_INFINITY;
  }

  get longest(): number {
    return Math.max(this.usual, LONGER * this.baseMs);
  }

  /** This is the least time that shrinking needs to get anywhere. */
  get forShrinking(): number {
    return Math.max(5000, this.baseMs, 20 * this.slowestMs);
  }

  /** Running out of this proves nothing, unless the input is only a candidate of the shrinker. */
  first({ purpose }: Attempt): number {
    return purpose === "shrink" ? this.brief : this.usual;
  }

  /** A call that runs out of this has diverged. */
  last({ purpose }: Attempt): number {
    if (purpose === "shrink") return this.brief;
    return Math.max(this.longest, purpose === "bulk" ? LEAST_FOR_BULK_MS : 0);
  }
}
