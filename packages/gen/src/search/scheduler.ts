// The scheduler shares the work among the ways of proposing inputs.
import type { Input, Measure } from "../input/measure.js";
import type { Steps } from "../input/steps.js";
import type { Phase } from "./phase.js";

/** `walk` stands for all the edits of the corpus. `vary` adds to those. */
export type MethodName = "small" | "random" | "narrow" | "refute" | "walk" | "vary" | "terms";

/** An arm is one way to propose inputs. */
export interface Arm {
  /** An arm is named after its method or its edit, and `without` switches it off by this name. */
  readonly name: string;
  readonly method: MethodName;
  /**
   * Gives the arm's weight among the others. The weights of the edits add up to about 100. An arm with the weight 0
   * sleeps, and is soon woken once that has changed.
   */
  share(phase: Phase): number;
  /** An arm that gives varied inputs cheaply has a weight among the plain draws too. It must not be 0. */
  plainShare?(): number;
  /**
   * Gives an input, or a series that is told whether each of its inputs was accepted. It gives `finished` if the arm
   * will never have more.
   */
  propose(): Input | Steps<boolean, unknown> | "finished" | undefined;
  /** The search calls this when the arm's last input was accepted and counted as a test. */
  accepted?(measure: Measure): void;
}

/** An arm that has done its main work keeps this share, since later inputs may give it more to do. */
export const LEAST_SHARE = 0.3;

/** Most bugs are shallow, so the simplest inputs have a head start, in work for each unit of share. */
const HEAD_STARTS: Partial<Record<MethodName, number>> = { small: 6200, terms: 5500, random: 2700 };

export class Scheduler {
  /** An arm's clock is its work, divided by its share at the time. The clock is infinite while the arm sleeps. */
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
    const wakes = this.arms.some((arm, at) => this.clocks[at] === Infinity && arm.share(phase) > 0);
    if (phase.explored === explored && phase.stalled === stalled && phase.sparse === sparse && !wakes) return;
    const last = this.phase;
    const now = Math.min(...this.clocks);
    this.phase = phase;
    this.clocks = this.arms.map((arm, at) => {
      const lead = this.clocks[at] < Infinity ? (this.clocks[at] - now) * arm.share(last) : 0;
      return arm.share(phase) > 0 ? lead / arm.share(phase) : Infinity;
    });
  }

  /** Gives the index of the arm that is furthest behind. */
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
