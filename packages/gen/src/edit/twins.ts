// Some properties take two inputs of one type, which the precondition relates, and compare what the code does with each.
import type { Input } from "../input/measure.js";
import { isNumber, moved } from "../input/numbers.js";
import type { Problem } from "../problem.js";
import type { Editor } from "./editor.js";

/** Two numbers mostly differ by one. This share of them differ by more, as the targets of two jumps may have to. */
const FAR = 0.45;
const FARTHEST = 6;

export const hasRelatedTwins = ({ extras, twins }: Problem): boolean =>
  extras.free?.some((isFree, at) => !isFree && twins[at].length > 0) === true;

/** Mostly makes two parameters of one type differ in a few numbers, where the precondition lets them. */
export function diverged({ problem, random }: Editor, input: Input): Input {
  const { accepts } = problem.extras;
  if (!hasRelatedTwins(problem) || !random.chance(0.8) || !accepts?.(input)) return input;
  let from = problem.anatomy(input);
  const numbers = from.whole ? from.parts.filter(({ shape }) => isNumber(shape)) : [];
  for (let tries = Math.min(10, numbers.length); tries > 0; tries--) {
    const part = from.parts[random.pick(numbers).index];
    const twin = random.pick(problem.twins[part.parameter]);
    if (twin === undefined || from.counterpart(part, twin)?.value !== part.value) continue;
    const distance = random.pick([1, 1, -1]) * (random.chance(FAR) ? random.between(2, FARTHEST) : 1);
    const next = from.with(part, moved(part, distance) ?? part.value);
    if (accepts(next)) from = problem.anatomy(next);
  }
  return from.input;
}
