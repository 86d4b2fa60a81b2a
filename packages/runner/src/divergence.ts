// Tells an input that is slow from one that is stuck. A slow program's cost grows by degrees from one input to
// the next, and a stuck one's leaps. So the simplest input that runs out of steps is given many more.
import { type Input, type Subject, shrink } from "@pun-lang/gen";
import { type Code, type Halt, Machine } from "@pun-lang/interpreter";
import { CONTEXTS, LoopFinder, provesLoop, stackHolds } from "@pun-lang/interpreter/internal";
import { LONG_STEPS, ranOut, SHORT_STEPS, TEST_STEPS, type Verdict } from "./steps.js";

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

export interface Examined {
  readonly input: Input;
  /** It has run out only if the input is stuck. */
  readonly verdict: Verdict;
  readonly steps: number;
  readonly cutShort: boolean;
}

export class Examiner {
  /** The steps that examinations have taken. */
  spent = 0;
  /** The branches in which cost was seen to grow by degrees. An input that runs out there is only slow. */
  private readonly gradual = new Set<number>();
  /** The steps of the slowest input that finished after a leap. It excuses no input that takes far longer. */
  private isolated = 0;
  private hasSuspected = false;
  private finder: { readonly machine: Machine; readonly code: Code } | undefined;
  private readonly callsJavaScript: boolean;

  constructor(
    private readonly subject: Subject,
    private readonly test: (input: Input, steps: number) => Verdict,
  ) {
    this.callsJavaScript = subject.code.some(({ kind }) => kind === "foreign");
  }

  /** Whether to look for a loop in a long test before waiting for it. Looking is slow, so it is done only for the first. */
  get isSuspicious(): boolean {
    return !this.hasSuspected && !this.callsJavaScript;
  }

  /** Whether the program has been seen to get slow by degrees. */
  get knowsSlowness(): boolean {
    return this.gradual.size > 0;
  }

  /** Whether the last run, which ran out, needs no examination or can have none. */
  excusesLastRun(): boolean {
    return this.spent > TOTAL_EFFORT || this.gradual.has(this.hotSpots()[0]);
  }

  /** Gives the simpler inputs that it brought to a verdict, until `first` is explained or one of them is stuck. `usual` is more steps than most tests take. */
  *examine(first: Input, usual: number): Generator<Examined> {
    for (;;) {
      const threshold = Math.max(usual, 2 * this.isolated);
      const verdict = this.run(first, threshold);
      if (!ranOut(verdict)) {
        yield { input: first, verdict, steps: this.subject.machine.steps, cutShort: false };
        return;
      }
      if (this.excusesLastRun()) return;
      const examined = this.examineSimplest(first, threshold);
      if (examined) yield examined;
      if (examined && (ranOut(examined.verdict) || examined.input === first)) return;
    }
  }

  /** Nothing if the simplest input gives no verdict, and yet shows no loop. */
  private examineSimplest(first: Input, threshold: number): Examined | undefined {
    const { subject, gradual } = this;
    const { machine, work } = subject;
    const [origin] = this.hotSpots();
    const isFirstExamination = gradual.size === 0 && this.isolated === 0;
    let longestFinished = 0;
    const runsOut = (candidate: Input): boolean => {
      if (ranOut(this.run(candidate, threshold))) return !gradual.has(this.hotSpots()[0]);
      longestFinished = Math.max(longestFinished, machine.steps);
      return false;
    };
    const { input, cutShort } = shrink(subject, first, runsOut, {
      effort: SHRINK_EFFORT + 30 * threshold,
      reach: "local",
    });
    subject.work = work;
    this.run(input, threshold);
    const [start] = this.hotSpots();
    const proof = this.proofOfLoop(input, threshold);
    if (proof) return { input, ...proof, cutShort };
    const verdict = this.run(input, Math.max(LONG_STEPS, LEAP * this.isolated));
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
      (verdict.cause === "stack" && !stackHolds(TEST_STEPS)) ||
      ((verdict.cause === "stack" || verdict.cause === "memory") && longestFinished > steps / 4);
    // In a program that is known to be slow, only the very simplest input can show a leap.
    const unproven = !isFirstExamination && (cutShort || gradual.has(spots[0]));
    if (!lacksRoom && !unproven) return { input, verdict, steps, cutShort };
    for (const spot of [origin, start, ...spots]) gradual.add(spot);
    return undefined;
  }

  /** Whether it is suspicious, and can tell within these steps that the input's test never ends. */
  catchesLoop(input: Input, steps: number): boolean {
    if (!this.isSuspicious) return false;
    this.hasSuspected = true;
    return this.proofOfLoop(input, steps) !== undefined;
  }

  private proofOfLoop(input: Input, steps: number): { verdict: Halt; steps: number } | undefined {
    if (this.callsJavaScript) return undefined;
    const { goal, shapes } = this.subject;
    if (this.finder === undefined) {
      const machine = new Machine({}, new LoopFinder(!shapes.some(({ holdsFunction }) => holdsFunction)));
      const variables = goal.parameters.map(({ variable }) => variable);
      this.finder = { machine, code: machine.compile(goal.test, variables) };
    }
    const { machine, code } = this.finder;
    const verdict = machine.run(code, input, steps);
    return provesLoop(verdict) ? { verdict, steps: machine.steps } : undefined;
  }

  private run(input: Input, steps: number): Verdict {
    const { subject } = this;
    subject.trace.clear();
    const verdict = this.test(input, steps);
    this.spent += subject.machine.steps;
    return verdict;
  }

  /** The branches in which the last run spent its steps, the busiest first. */
  private hotSpots(): number[] {
    const { trace, machine } = this.subject;
    const counts = new Map<number, number>();
    for (const slot of trace.branches.subarray(0, trace.branchCount)) {
      const site = Math.floor(slot / CONTEXTS);
      counts.set(site, (counts.get(site) ?? 0) + trace.hits[slot]);
    }
    const hot = [...counts].filter(([, count]) => count >= HOT * machine.steps);
    return hot.length === 0
      ? [NO_BRANCH]
      : hot.sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([site]) => site);
  }
}
