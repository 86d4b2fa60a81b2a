// Keeps what JavaScript answered in the present test. A failure is explained from those answers, since asking
// again might get others, or take seconds.
import type { Input } from "@pun-lang/gen";
import { Halt, printValue, type Value } from "@pun-lang/interpreter";
import type { Answer, Caller, JavaScript } from "@pun-lang/interpreter/internal";
import type { Foreign } from "@pun-lang/types/internal";
import { stopwatch } from "./clock.js";

export type Log = readonly {
  readonly target: Foreign;
  readonly args: readonly Value[];
  readonly answer: Answer;
}[];

const keyOf = (args: readonly Value[]): string => args.map((arg) => printValue(arg)).join("\n");

export class Calls {
  /** This many calls have ended in a way that took seconds. */
  costly = 0;
  private recorded: Log[number][] = [];
  private played: Caller | undefined;
  /** These are the last test that was begun, and its input. */
  private test = 0;
  input: Input = [];
  /** The work of these tests' inputs may still throw. */
  private readonly asyncInputs = new Map<number, Input>();
  private isIsolated = false;

  constructor(readonly javascript: JavaScript) {}

  readonly call: Caller = (target, args, steps, coverage) => {
    if (this.played) return this.played(target, args, steps, coverage);
    const answer = this.javascript.call(target, args, steps, coverage);
    if (answer.result instanceof Halt && answer.result.fault?.costly) this.costly++;
    if (answer.isAsync) this.asyncInputs.set(this.test, this.input);
    this.recorded.push({ target, args, answer });
    return answer;
  };

  /** Call before each test. */
  begin(input: Input): void {
    if (this.recorded.length > 0) this.recorded = [];
    this.test = this.javascript.begin?.(this.isIsolated) ?? 0;
    this.input = input;
  }

  /** Call before each batch, which gets a fresh process. */
  reset(): void {
    this.javascript.reset();
    this.asyncInputs.clear();
    this.isIsolated = false;
  }

  /** Until the next batch, a test does not hear of errors in the work that earlier ones left running. */
  isolate(): void {
    this.isIsolated = true;
  }

  /** For an error in work that a call left running, gives the input of the test that started it. */
  causeOf(verdict: false | Halt): Input | undefined {
    return this.asyncInputs.get((verdict === false ? undefined : verdict.fault?.origin) ?? -1);
  }

  /** Does the work, and gives the milliseconds that its calls cost too. */
  timed<T>(work: () => T): [T, number] {
    const { javascript } = this;
    const elapsed = stopwatch();
    let result: T | undefined;
    const ms = javascript.timeOf?.(() => {
      result = work();
    });
    return ms === undefined ? [work(), elapsed()] : [result as T, ms];
  }

  /** Gives the calls of the last test. */
  get log(): Log {
    return this.recorded.slice();
  }

  /** Does the work with a log's answers. Calls with the same arguments get theirs in turn, and then again. */
  replaying<T>(log: Log, work: () => T): T {
    const answers = new Map<Foreign, Map<string, Answer[]>>();
    for (const { target, args, answer } of log) {
      const byArgs = answers.get(target) ?? new Map<string, Answer[]>();
      answers.set(target, byArgs.set(keyOf(args), [...(byArgs.get(keyOf(args)) ?? []), answer]));
    }
    this.played = (target, args, steps) => {
      const queue = answers.get(target)?.get(keyOf(args));
      const answer = queue?.shift();
      if (answer === undefined) return this.javascript.call(target, args, steps, undefined);
      queue?.push(answer);
      return { ...answer, steps: 0 };
    };
    try {
      return work();
    } finally {
      this.played = undefined;
    }
  }
}
