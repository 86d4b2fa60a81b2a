// Lists every way of proposing an input.
import type { Sizes } from "../draw/sizes.js";
import { SmallValues } from "../draw/small.js";
import { Measure } from "../input/measure.js";
import type { Problem } from "../problem.js";
import { extendingArms } from "./extend.js";
import { followingArms } from "./follow.js";
import type { Formats } from "./formats.js";
import { freshArms, smallInput } from "./fresh.js";
import { mendingArm } from "./mend.js";
import type { Mutator } from "./mutator.js";
import { rangeArms } from "./ranges.js";
import { roamingArms } from "./roam.js";
import type { Arm } from "./scheduler.js";
import { secantArm } from "./secant.js";

/** Limits may make every input too large to take apart. The edits would then take their share of the work, and give nothing. */
function canBeEdited(problem: Problem): boolean {
  const { shapes } = problem;
  if (!shapes.some(({ isLimited }) => isLimited)) return true;
  const small = new SmallValues(problem);
  return new Measure(
    shapes.map((shape) => small.least(shape)),
    shapes,
  ).whole;
}

const editingArms = (mutator: Mutator, formats: Formats, sizes: Sizes): Arm[] => [
  ...mutator.arms(),
  ...extendingArms(mutator),
  ...followingArms(mutator, formats),
  secantArm(mutator),
  ...rangeArms(mutator),
  mendingArm(mutator),
  ...roamingArms(mutator, sizes),
];

export function allArms(mutator: Mutator, formats: Formats, sizes: Sizes): Arm[] {
  const { problem, drawer } = mutator.editor;
  return [
    ...freshArms(problem, drawer, sizes),
    ...formats.arms({ fresh: () => smallInput(problem, drawer, sizes), kept: () => mutator.kept() }),
    ...(problem.extras.arms?.(mutator, sizes) ?? []),
    ...(canBeEdited(problem) ? editingArms(mutator, formats, sizes) : []),
  ];
}
