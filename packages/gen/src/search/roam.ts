// Random walks among accepted inputs, by the cheap edit.
import type { Sizes } from "../draw/sizes.js";
import { holdsCourse, movesOf, step } from "../edit/step.js";
import type { Measure } from "../input/measure.js";
import type { Mutator } from "./mutator.js";
import type { Arm } from "./scheduler.js";

/** Their share while the code is being explored, and afterwards with and without something more that it could show. */
const [EXPLORING, STALLED, EXPLORED] = [60, 200, 2000];

/** There are so many walks. Each has a size to stay at, and starts again from the corpus after about so many steps. */
const [WALKS, STEPS] = [16, 100];

export function roamingArms({ editor, corpus, edits }: Mutator, sizes: Sizes): Arm[] {
  const { problem, random } = editor;
  const walks: { at: Measure; readonly aim: number }[] = [];
  let index = 0;
  return movesOf(problem.shapes, edits).map((move, _, { length }) => ({
    name: "roam",
    method: "walk",
    share: ({ explored, stalled }) =>
      (explored ? (stalled ? STALLED : EXPLORED) : move.builder ? EXPLORING : 0) / length,
    propose() {
      index = random.below(WALKS);
      const feature = (!walks[index] || random.chance(1 / STEPS)) && corpus.pick(["branch", "detail"]);
      if (feature)
        walks[index] = { at: corpus.entryOf(feature).measure, aim: problem.leastSize + sizes.next() };
      return walks[index] && step(editor, walks[index].at, walks[index].aim, move);
    },
    accepted(measure) {
      if (holdsCourse(walks[index].at, measure, walks[index].aim)) walks[index].at = measure;
    },
  }));
}
