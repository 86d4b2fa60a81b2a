import type { Editor } from "../edit/editor.js";
import { isNumber, moved } from "../edit/scalars.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Steps } from "../input/steps.js";
import type { Feature } from "./corpus.js";

/** This many rounds are enough to close in on a double root from 2^32 away. */
const MOST_ROUNDS = 60;

/**
 * Moves a number of the input, or two in step, until a comparison comes out equal. It follows the line through the
 * last two distances, and once it has been on both sides, it halves the gap every other round.
 */
export function* secant(
  { random, problem }: Editor,
  from: Anatomy,
  { site, distance }: Feature,
): Steps<boolean> {
  const numbers = from.parts.filter(({ shape }) => isNumber(shape));
  const lead = random.pick(numbers);
  const partner = random.chance(0.3) ? random.pick(numbers) : undefined;
  if (lead === undefined) return;
  const sign = random.pick([1, -1]);
  const at = (offset: number): Input =>
    from.map((part, old) =>
      part === lead || part === partner ? (moved(part, part === lead ? offset : sign * offset) ?? old) : old,
    );

  let last = { offset: 0, distance };
  let opposite: typeof last | undefined;
  // A quotient or a rounding hides a step of one.
  let offset = random.pick([1, -1]) * (random.chance(0.7) ? 1 : 1 + random.scaled(2 ** 16));
  for (let round = 0, misses = 0; round < MOST_ROUNDS && offset !== last.offset; round++) {
    yield at(offset);
    const now = problem.trace.distance(site);
    if (now === 0) {
      yield at(offset + 1);
      return void (yield at(offset - 1));
    }
    let next = (last.offset + offset) / 2;
    if (now === undefined || !Number.isFinite(now)) misses++;
    else {
      if (Math.sign(now) !== Math.sign(last.distance)) opposite = last;
      else if (!opposite && Math.abs(now) >= Math.abs(last.distance)) misses += now === last.distance ? 4 : 1;
      next = offset - (now * (offset - last.offset)) / (now - last.distance);
      if (opposite && (round % 2 === 0 || !((next - offset) * (next - opposite.offset) < 0)))
        next = (offset + opposite.offset) / 2;
      last = { offset, distance: now };
    }
    if (misses > 3) return;
    offset =
      lead.shape.kind === "float"
        ? next
        : last.offset + Math.sign(next - last.offset) * Math.ceil(Math.abs(next - last.offset));
    if (offset === opposite?.offset) return;
  }
}
