// The shrinker asks whether a candidate fails, but fast-check wants a list of candidates to try for itself.
// So the shrinker is told that none fails, and those that it asked about make the list.
import type { Value } from "@pun-lang/interpreter";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { compareInputs } from "../input/order.js";
import { mendedCuts } from "../shrink/mend.js";
import { type ShrinkOptions, shrink } from "../shrink/shrink.js";
import type { Subject } from "../subject/subject.js";

import type { Condition } from "./condition.js";

const GLANCE: ShrinkOptions = { reach: "local", effort: 150_000 };
const LOCAL: ShrinkOptions = { reach: "local", effort: 3_000_000 };
const AFRESH: ShrinkOptions = { reach: "thorough", effort: 10_000_000 };

type Offer = (input: Input) => void;

function mend(subject: Subject, from: Anatomy, offer: Offer): void {
  for (const input of mendedCuts(subject, from)) offer(input);
}

const asking =
  (options: ShrinkOptions) =>
  (subject: Subject, from: Anatomy, offer: Offer): void => {
    const fails = (input: Input): boolean => {
      offer(input);
      return false;
    };
    shrink(subject, from.input, fails, options);
  };

/** A stage runs only if fast-check takes nothing from those before it. */
const STAGES = [asking(GLANCE), mend, asking(LOCAL), asking(AFRESH)];

/** Values that meet the condition and are strictly simpler. The same value always gives the same ones. */
export function* simplerValues(condition: Condition, value: Value): Generator<Value> {
  const seen = new Set<number>();
  for (const stage of STAGES) {
    const subject = condition.subject();
    const from = subject.anatomy([value]);
    if (!from.whole) return;
    const found: Anatomy[] = [];
    stage(subject, from, (input) => {
      if (!condition.holds(input)) return;
      const anatomy = subject.anatomy(input);
      if (seen.has(anatomy.hash) || compareInputs(anatomy, from) >= 0) return;
      seen.add(anatomy.hash);
      found.push(anatomy);
    });
    for (const { input } of found.sort(compareInputs)) yield input[0];
  }
}
