// The shrinker asks whether a candidate fails, but fast-check wants a list of candidates to try for itself.
// So the shrinker is told that none fails, and those that it asked about make the list.
import type { Value } from "@pun-lang/interpreter";
import type { Anatomy } from "../input/anatomy.js";
import { compareInputs } from "../input/order.js";
import { drive } from "../input/steps.js";
import { type ShrinkOptions, shrinking } from "../shrink/shrink.js";
import type { Condition } from "./condition.js";

/** A stage runs only if fast-check takes nothing from those before it. */
const STAGES: readonly ShrinkOptions[] = [
  { reach: "local", effort: 150_000 },
  { reach: "thorough", effort: 13_000_000 },
];

/** Lists values that meet the condition and are strictly simpler. The same value always gives the same ones. */
export function* simplerValues(condition: Condition, value: Value): Generator<Value> {
  const seen = new Set<number>();
  for (const options of STAGES) {
    const subject = condition.subject();
    const from = subject.anatomy([value]);
    const found: Anatomy[] = [];
    drive(shrinking(subject, [value], options), (input) => {
      const anatomy = subject.charged(condition.holds(input)) && subject.anatomy(input);
      if (anatomy && !seen.has(anatomy.hash) && compareInputs(anatomy, from) < 0) {
        seen.add(anatomy.hash);
        found.push(anatomy);
      }
      return false;
    });
    for (const { input } of found.sort(compareInputs)) yield input[0];
  }
}
