// Runs the contenders on one real bug, one process at a time, and judges what they find.
import { type Bug, install } from "./bugs.js";
import { CONTENDERS, type Hunt, type Limits, pun } from "./contenders.js";
import { linesWritten } from "./lines.js";

export interface Plan extends Limits {
  readonly contenders: readonly string[];
  readonly seeds: number;
  /** Where the packages are installed. */
  readonly folder: string;
}

export interface Run extends Hunt {
  /** `other` is a failure that the fixed version has too. */
  readonly end: "found" | "other" | "missed";
}

/** One contender's runs on one bug, seed by seed. */
export interface Row {
  readonly bug: string;
  readonly contender: string;
  readonly lines: number;
  readonly runs: readonly Run[];
}

export function* runTrials(bug: Bug, plan: Plan): Generator<Row> {
  const [buggy, fixed] = [install(bug, "buggy", plan.folder), install(bug, "fixed", plan.folder)];
  if (pun.holds(buggy, bug.witness) || !pun.holds(fixed, bug.witness))
    throw new Error(`The witness of ${bug.name} has to fail on ${bug.buggy} and hold on ${bug.fixed}.`);

  for (const [name, contender] of CONTENDERS) {
    if (!plan.contenders.includes(name)) continue;
    const runs = Array.from({ length: plan.seeds }, (_, at): Run => {
      const hunt = contender.hunt(buggy, at + 1, plan);
      if (hunt.counterexample === undefined) return { ...hunt, end: "missed" };
      return {
        ...hunt,
        end: bug.partlyFixed || contender.holds(fixed, hunt.counterexample) ? "found" : "other",
      };
    });
    yield { bug: bug.name, contender: name, lines: linesWritten(bug.folder, contender.files), runs };
  }
}
