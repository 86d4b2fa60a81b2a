// Shares the work among the ways of proposing inputs.
import type { Input } from "../input/measure.js";
import type { Steps } from "../input/steps.js";

/** `walk` stands for all the edits of the corpus. `vary` adds to those. */
export type MethodName = "small" | "random" | "narrow" | "refute" | "walk" | "vary" | "terms";

/** How a search is going. */
export interface Phase {
  /** The code has few features and has shown no new one for a while, so quick tests are worth more than good ones. */
  readonly explored: boolean;
  /** The precondition lets almost nothing through. */
  readonly sparse: boolean;
}

/** One way to propose inputs. */
export interface Arm {
  /** That of its method, or of its edit. */
  readonly name: string;
  readonly method: MethodName;
  /** Its weight among the other arms. Those of the edits come to about 70. */
  share(phase: Phase): number;
  /** An input, or a series that is told whether each was accepted. `finished` if it never will have more. */
  propose(): Input | Steps<boolean, unknown> | "finished" | undefined;
}

/** Most bugs are shallow, so the cheap methods have this head start, in work for each unit of share. */
const HEAD_STARTS: Partial<Record<MethodName, number>> = {
  small: 6200,
  terms: 5500,
  random: 2700,
  narrow: 1400,
};

export class Scheduler {
  /** Each arm's work, divided by its share at the time. */
  private readonly clocks: number[];

  constructor(readonly arms: Arm[]) {
    this.clocks = arms.map(({ method }) => -(HEAD_STARTS[method] ?? 0));
  }

  /** The index of the arm that is furthest behind. */
  next(): number {
    const { clocks } = this;
    let next = 0;
    for (let at = 1; at < clocks.length; at++) if (clocks[at] < clocks[next]) next = at;
    return next;
  }

  charge(index: number, work: number, phase: Phase): void {
    this.clocks[index] += work / this.arms[index].share(phase);
  }

  retire(index: number): void {
    this.arms.splice(index, 1);
    this.clocks.splice(index, 1);
  }
}
