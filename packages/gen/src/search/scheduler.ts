// Shares the work among the ways of proposing inputs.
import type { Input, Measure } from "../input/measure.js";
import type { Steps } from "../input/steps.js";
import type { Phase } from "./phase.js";

/** `walk` stands for all the edits of the corpus. `vary` adds to those. */
export type MethodName = "small" | "random" | "narrow" | "refute" | "walk" | "vary" | "terms";

/** One way to propose inputs. */
export interface Arm {
  /** That of its method, or of its edit. */
  readonly name: string;
  readonly method: MethodName;
  /** Its weight among the other arms. Those of the edits come to about 70. At 0 it sleeps. */
  share(phase: Phase): number;
  /** An input, or a series that is told whether each was accepted. `finished` if it never will have more. */
  propose(): Input | Steps<boolean, unknown> | "finished" | undefined;
  /** Is told that its last input counted as a test. */
  accepted?(measure: Measure): void;
}

/** Most bugs are shallow, so the simplest inputs have a head start, in work for each unit of share. */
const HEAD_STARTS: Partial<Record<MethodName, number>> = { small: 6200, terms: 5500, random: 2700 };

export class Scheduler {
  /** Each arm's work, divided by its share at the time. Infinite while it sleeps. */
  private clocks: number[];

  constructor(
    readonly arms: Arm[],
    public phase: Phase,
  ) {
    this.clocks = arms.map((arm) => (arm.share(this.phase) > 0 ? -(HEAD_STARTS[arm.method] ?? 0) : Infinity));
  }

  /** Each arm stays as much work ahead of the others as it was. One that wakes is level with them. */
  enter(phase: Phase): void {
    const { explored, stalled, sparse } = this.phase;
    if (phase.explored === explored && phase.stalled === stalled && phase.sparse === sparse) return;
    const [last, now] = [this.phase, Math.min(...this.clocks)];
    this.phase = phase;
    this.clocks = this.arms.map((arm, at) => {
      const lead = this.clocks[at] < Infinity ? (this.clocks[at] - now) * arm.share(last) : 0;
      return arm.share(phase) > 0 ? lead / arm.share(phase) : Infinity;
    });
  }

  /** The index of the arm that is furthest behind. */
  next(): number {
    const { clocks } = this;
    let next = 0;
    for (let at = 1; at < clocks.length; at++) if (clocks[at] < clocks[next]) next = at;
    return next;
  }

  charge(index: number, work: number): void {
    this.clocks[index] += work / this.arms[index].share(this.phase);
  }

  retire(index: number): void {
    this.arms.splice(index, 1);
    this.clocks.splice(index, 1);
  }
}
