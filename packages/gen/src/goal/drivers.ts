// These drive the search and the shrinker for a caller that runs each input at once on the subject's machine.
import type { Input } from "../input/measure.js";
import { drive } from "../input/steps.js";
import { Explorer, type Find, type Judgement, type SearchOptions } from "../search/explorer.js";
import { type ShrinkOptions, type Shrunk, shrinking } from "../shrink/shrink.js";
import { vacuousExits } from "./premise.js";
import { realise } from "./realise.js";
import type { Subject } from "./subject.js";

/**
 * Runs an input on the subject's machine. It is accepted if it met the precondition and finished. A notable
 * one, such as a failure, is given back to the caller even if it seems to be a repeat. `known` is always false.
 */
export type Judge = (input: Input, known: boolean) => "rejected" | "accepted" | "notable";

export class Search extends Explorer {
  private readonly judgementOf: (input: Input) => Judgement;

  constructor(subject: Subject, judge: Judge, options: SearchOptions) {
    super(subject, options);
    const { machine, trace, goal } = subject;
    const exits = options.without?.includes("vacuity") ? [] : vacuousExits(goal.test);
    const sites = exits.flatMap((exit) => machine.coverage?.siteOf(exit) ?? []);
    this.judgementOf = (input) => {
      const verdict = subject.charged(judge(input, false));
      // How far a run got before the stack gave out varies, and a seed must repeat.
      if (machine.effort !== machine.steps) trace.clear();
      return verdict === "accepted" && sites.some((site) => trace.took(site)) ? "vacuous" : verdict;
    };
  }

  /** Makes one attempt. Gives its input if that counts as a test. */
  attempt(): Find | undefined {
    return drive(this.attempting(), this.judgementOf);
  }
}

/** Gives the simplest input found that still fails. `fails` must run its input on the subject's machine. */
export function shrink(
  subject: Subject,
  input: Input,
  fails: (input: Input) => boolean,
  options?: ShrinkOptions,
): Shrunk {
  const anatomy = subject.anatomy(input);
  // A table would go on growing as it is tried, so each function is replaced by the value of its term.
  const fixed =
    anatomy.whole &&
    subject.shapes.some(({ holdsFunction }) => holdsFunction) &&
    anatomy.map(
      ({ shape }, value) =>
        (typeof value === "function" && value.term && realise(subject, value.term, shape)) || value,
    );
  const start = fixed && fails(fixed) ? fixed : input;
  return drive(shrinking(subject, start, options), (candidate) => subject.charged(fails(candidate)));
}
