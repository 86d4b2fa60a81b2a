// Tells an input that is slow from one that is stuck. A slow program's cost grows by degrees from one input to
// the next, and a stuck one's leaps. So the simplest input that runs out of steps is given many more.
import { type Property, reachableFrom } from "@pun-lang/types";
import { mayHoldFunction } from "@pun-lang/types/internal";
import { Halt } from "../halt.js";
import { TOO_DEEP } from "../heap-stack.js";
import { type Code, Machine } from "../machine.js";
import { stackHolds } from "../stack.js";
import { LONG_STEPS, ranOut, TEST_STEPS, type Verdict } from "../steps.js";
import { CONTEXTS } from "../trace.js";
import type { Value } from "../value.js";
import { LoopFinder, provesLoop } from "./finder.js";

type Input = readonly Value[];

/** A deep recursion that allocates takes time as the square of its depth, so slowness is studied at this scale. */
const SHORT_STEPS = 100_000;

/** Each candidate that still runs out costs its whole limit. */
const SHRINK_EFFORT = 300 * SHORT_STEPS;

/** No examination starts once this many steps have gone into earlier ones. */
const TOTAL_EFFORT = 1_200_000_000;

/** After a slow input, one is stuck only if it cannot finish in this many times as long. */
const LEAP = 20;

/** Growth is gradual if a simpler input finished in at least this share of an input's steps. */
const GRADUAL = 1 / 16;

/** A run spends its time in the branches that it takes at least this often, for each of its steps. */
const HOT = 1 / 100;

/** Stands for the place of a run that spent its steps without branching. */
const NO_BRANCH = -1;

export interface Ruling {
  /** The input that was judged, or a simpler one that fails. */
  readonly input: Input;
  /** If it has run out, the input is stuck, unless it `isSlow`. */
  readonly verdict: Verdict;
  readonly isSlow?: true;
  readonly steps: number;
  readonly cutShort: boolean;
}

export interface Means {
  /** Runs the test on the examiner's machine. */
  run(input: Input, steps: number): Verdict;
  shrink(
    input: Input,
    runsOut: (input: Input) => boolean,
    effort: number,
  ): Pick<Ruling, "input" | "cutShort">;
  /** For the simplest input that runs out. */
  readonly longSteps?: number;
}

export class Examiner {
  /** The steps that examinations have taken, and the tests that ran out or went beyond a test's steps. */
  spent = 0;
  private examining = 0;
  private limit = TEST_STEPS;
  private finished = { runs: 0, steps: 0 };
  /** The branches in which cost was seen to grow by degrees. An input that runs out there is only slow. */
  private readonly gradual = new Set<number>();
  /** The steps of the slowest input that finished after a leap. It excuses no input that takes far longer. */
  private isolated = 0;
  /** Looking for a loop is slow, so of the long tests only the first is looked at before it is waited for. */
  private looksFirst: boolean;
  private readonly canProve: boolean;
  private finder: { readonly machine: Machine; readonly code: Code } | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly goal: Pick<Property, "parameters" | "test">,
    private readonly means: Means,
  ) {
    this.looksFirst = this.canProve = !reachableFrom([goal.test]).some(({ kind }) => kind === "foreign");
  }

  /** Runs an input for as long as it is worth waiting for. */
  judge(input: Input): Ruling {
    const { machine, finished, means } = this;
    const usual = Math.min(this.limit, Math.max(SHORT_STEPS, (8 * finished.steps) / (finished.runs || 1)));
    const waits = this.gradual.size === 0 && !this.looksFirst;
    let verdict = means.run(input, waits ? this.limit : usual);
    if (!waits && ranOut(verdict) && !this.isKnownToBeSlow()) {
      const loops = this.looksFirst && this.proofOfLoop(input, usual) !== undefined;
      this.looksFirst = false;
      if (!loops) verdict = this.rerun(input, this.limit);
    }
    const own = { input, verdict, steps: machine.steps, cutShort: false };
    if (own.steps > TEST_STEPS || ranOut(verdict)) this.spent += machine.effort;
    const ruling = ranOut(verdict) ? this.examine(input, usual) : own;
    if (ruling && typeof ruling.verdict !== "number") {
      finished.runs++;
      finished.steps += Math.min(ruling.steps, TEST_STEPS);
    }
    return ruling ?? { ...own, isSlow: true };
  }

  /** Of the last run, which ran out. Once the effort is used up, all count as slow. */
  private isKnownToBeSlow(): boolean {
    return this.examining > TOTAL_EFFORT || this.gradual.has(this.hotSpots()[0]);
  }

  /** Brings simpler inputs to a verdict until one of them fails or `first` finishes. Nothing if it is only slow. */
  private examine(first: Input, usual: number): Ruling | undefined {
    while (!this.isKnownToBeSlow()) {
      const threshold = Math.max(usual, 2 * this.isolated);
      const verdict = this.run(first, threshold);
      if (!ranOut(verdict)) return { input: first, verdict, steps: this.machine.steps, cutShort: false };
      const ruling = this.isKnownToBeSlow() ? undefined : this.examineSimplest(first, threshold);
      if (ruling === undefined) break;
      // If nothing has finished yet, every input may be this slow, and skipping them all would test nothing.
      if (this.finished.runs === 0) this.limit = Math.min(LONG_STEPS, Math.max(this.limit, 4 * ruling.steps));
      const fails =
        ruling.verdict === false || (ruling.verdict instanceof Halt && ruling.verdict.cause !== "range");
      if (fails || ruling.input === first) return ruling;
    }
    return undefined;
  }

  /** Nothing if the simplest input gives no verdict, and yet shows no loop. */
  private examineSimplest(first: Input, threshold: number): Ruling | undefined {
    const { machine, gradual, means } = this;
    const [origin] = this.hotSpots();
    const isFirstExamination = gradual.size === 0 && this.isolated === 0;
    let longestFinished = 0;
    const runsOut = (candidate: Input): boolean => {
      if (ranOut(this.run(candidate, threshold))) return !gradual.has(this.hotSpots()[0]);
      longestFinished = Math.max(longestFinished, machine.steps);
      return false;
    };
    const { input, cutShort } = means.shrink(first, runsOut, SHRINK_EFFORT + 30 * threshold);
    this.run(input, threshold);
    const [start] = this.hotSpots();
    const proof = this.proofOfLoop(input, threshold);
    if (proof) return { input, ...proof, cutShort };
    const verdict = this.run(input, Math.max(means.longSteps ?? LONG_STEPS, LEAP * this.isolated));
    const { steps } = machine;
    const spots = this.hotSpots();

    if (!ranOut(verdict)) {
      // An earlier slow input that was alone is no sign of growth.
      if (longestFinished > this.isolated && longestFinished >= GRADUAL * steps)
        for (const spot of [start, ...spots]) gradual.add(spot);
      else this.isolated = Math.max(this.isolated, steps);
      return { input, verdict, steps, cutShort };
    }
    // Stack or memory can give out before the steps do. That shows no loop if simpler inputs came close.
    const lacksRoom =
      (verdict.cause === "stack" && verdict !== TOO_DEEP && !stackHolds(TEST_STEPS)) ||
      ((verdict.cause === "stack" || verdict.cause === "memory") && longestFinished > steps / 4);
    // In a program that is known to be slow, only the very simplest input can show a leap.
    const unproven = !isFirstExamination && (cutShort || gradual.has(spots[0]));
    if (!lacksRoom && !unproven) return { input, verdict, steps, cutShort };
    for (const spot of [origin, start, ...spots]) gradual.add(spot);
    return undefined;
  }

  private proofOfLoop(input: Input, steps: number): Pick<Ruling, "verdict" | "steps"> | undefined {
    if (!this.canProve) return undefined;
    if (this.finder === undefined) {
      const { parameters, test } = this.goal;
      const machine = new Machine({}, new LoopFinder(!parameters.some(({ type }) => mayHoldFunction(type))));
      const variables = parameters.map(({ variable }) => variable);
      this.finder = { machine, code: machine.compile(test, variables) };
    }
    const { machine, code } = this.finder;
    const verdict = machine.run(code, input, steps);
    return provesLoop(verdict) ? { verdict, steps: machine.steps } : undefined;
  }

  private rerun(input: Input, steps: number): Verdict {
    this.machine.coverage?.trace.clear();
    return this.means.run(input, steps);
  }

  private run(input: Input, steps: number): Verdict {
    const verdict = this.rerun(input, steps);
    this.spent += this.machine.effort;
    this.examining += this.machine.effort;
    return verdict;
  }

  /** The branches in which the last run spent its steps, the busiest first. */
  private hotSpots(): number[] {
    const { coverage, steps } = this.machine;
    const counts = new Map<number, number>();
    for (const slot of coverage?.trace.branches.subarray(0, coverage.trace.branchCount) ?? []) {
      const site = Math.floor(slot / CONTEXTS);
      counts.set(site, (counts.get(site) ?? 0) + (coverage?.trace.hits[slot] ?? 0));
    }
    const hot = [...counts].filter(([, count]) => count >= HOT * steps);
    return hot.length === 0
      ? [NO_BRANCH]
      : hot.sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([site]) => site);
  }
}
