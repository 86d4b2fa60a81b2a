// These arms take random walks among accepted inputs, by the cheap edit.
import type { Sizes } from "../draw/sizes.js";
import { holdsCourse, movesOf, step } from "../edit/step.js";
import type { Measure } from "../input/measure.js";
import type { Mutator } from "./mutator.js";
import type { Arm } from "./scheduler.js";

/** While the code is being explored, only the walks that call the program's functions run, and with this share. */
const EXPLORING_SHARE = 60;

/** The walks have this share if the code is explored, but the search has stalled and so may have more to find. */
const STALLED_SHARE = 200;

/** The walks have nearly all the work once the code is explored and nothing has stalled. */
const EXPLORED_SHARE = 2000;

/** The walks have this share of the plain draws. They take over where fresh inputs are mostly rejected. */
const PLAIN_SHARE = 2;

/** This many walks go on side by side, each with a size of its own to stay at. */
const WALKS = 16;

/** A walk starts again from the corpus after about this many steps. */
const MEAN_STEPS = 100;

export function roamingArms({ editor, corpus, edits }: Mutator, sizes: Sizes): Arm[] {
  const { problem, random } = editor;
  const walks: { at: Measure; readonly aim: number }[] = [];
  let index = 0;
  return movesOf(problem.shapes, edits).map((move, _, { length }) => ({
    name: "roam",
    method: "walk",
    share: ({ explored, stalled }) =>
      (explored ? (stalled ? STALLED_SHARE : EXPLORED_SHARE) : move.builder ? EXPLORING_SHARE : 0) / length,
    plainShare: () => PLAIN_SHARE / length,
    propose() {
      index = random.below(WALKS);
      const feature = (!walks[index] || random.chance(1 / MEAN_STEPS)) && corpus.pick(["branch", "detail"]);
      if (feature)
        walks[index] = { at: corpus.entryOf(feature).measure, aim: problem.leastSize + sizes.next() };
      return walks[index] && step(editor, walks[index].at, walks[index].aim, move);
    },
    accepted(measure) {
      if (holdsCourse(walks[index].at, measure, walks[index].aim)) walks[index].at = measure;
    },
  }));
}
