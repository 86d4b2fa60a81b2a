// What `PUN_SHOW` gathers while a check runs: some of its inputs, and the branches that any of them took.
import { installProbes } from "@pun-lang/instrument";
import type { Attempt } from "@pun-lang/runner/internal";
import type { Invocation } from "../call/invocation.js";
import { inputsToShow } from "../options.js";

const probes = installProbes();

export interface Stop {
  /** The first input that passed has 1. */
  readonly ordinal: number;
  readonly call: Invocation;
}

export class Tour {
  /** These are the keys of the branches. */
  readonly taken = new Set<number>();
  /** So many inputs have passed. The labels of `sometimes` are counted among those. */
  passed = 0;
  private stops: Stop[] = [];
  private offered = 0;
  private stride = 1;

  private constructor(private readonly wanted: number) {}

  static ifAsked(): Tour | undefined {
    const wanted = inputsToShow();
    return wanted > 0 ? new Tour(wanted) : undefined;
  }

  /** Call it before the next call begins, while the probes still hold this one's branches. */
  note(call: Invocation, purpose: Attempt["purpose"]): void {
    if (purpose === "shrink") return;
    probes.report({ branch: (key) => this.taken.add(key), comparison() {} });
    if (call.cause || call.isDiscarded) return;
    this.passed++;
    if (purpose === "bulk" || this.offered++ % this.stride !== 0) return;
    this.stops.push({ ordinal: this.offered, call });
    // Nobody knows how long the run will be, so every other stop is dropped whenever there are too many.
    if (this.stops.length < 8 * this.wanted) return;
    this.stops = this.stops.filter((_, at) => at % 2 === 0);
    this.stride *= 2;
  }

  /** These are evenly spread. The very first input is the least telling, so each is from the middle of its stretch. */
  get sample(): Stop[] {
    const { stops } = this;
    const length = Math.min(this.wanted, stops.length);
    return Array.from({ length }, (_, at) => stops[Math.floor(((at + 0.5) * stops.length) / length)]);
  }
}
