// Resuming keeps the start of an input of the corpus, and lets narrowing make the rest. That reaches commands whose guards
// ask for several values that earlier commands made, which no edit is likely to guess.
import type { Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import type { Mutator } from "../search/mutator.js";
import type { Subject } from "./subject.js";

/** The new rest has a budget of up to this many constructors. */
const MOST_BUDGET = 12;

const LEAST_STEPS = 3000;
const STEPS_PER_PART = 100;

export function resumed(subject: Subject, mutator: Mutator): Input | undefined {
  const { random, drawer } = mutator.editor;
  const from = mutator.kept();
  // The smaller of two parts is taken, so that most of the input stays.
  const parts = from?.whole ? from.parts.filter(({ shape }) => shape.recursive && !shape.isString) : [];
  if (from === undefined || parts.length === 0) return undefined;
  const [one, other] = [random.pick(parts), random.pick(parts)];
  const holes = mutator.editor.withTwins(from, one.size < other.size ? one : other);
  const budget = random.between(2, MOST_BUDGET);
  const open = (part: Part): number | undefined => (holes.includes(part) ? budget : undefined);
  drawer.begin(from.size, from.integers);
  return new Narrowing(subject, drawer, {
    aim: "precondition",
    start: { from, open },
    room: 2 * budget * holes.length,
    maxSteps: LEAST_STEPS + STEPS_PER_PART * from.parts.length,
    policy: atRandom(drawer),
  }).next();
}
