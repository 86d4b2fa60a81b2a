// Floats are finite, unless the precondition asks for one that is not.
import { float, numberIn } from "@pun-lang/interpreter/internal";
import type { Drawer } from "../draw/drawer.js";
import type { Sizes } from "../draw/sizes.js";
import type { Input } from "../input/measure.js";
import { randomInput } from "../search/fresh.js";
import type { Subject } from "./subject.js";

const NOT_FINITE = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
const STAND_INS = [0, 1, -1, Number.MAX_VALUE, -Number.MAX_VALUE];

/** Whether the precondition accepts the input, and would not with a finite float for any one that is not. */
export function needsNonFinite(subject: Subject, input: Input): boolean {
  const from = subject.anatomy(input);
  const odd = from.parts.filter(
    ({ shape, value }) => shape.kind === "float" && !Number.isFinite(numberIn(value)),
  );
  return (
    subject.accepts(input) &&
    !odd.some((part) => STAND_INS.some((one) => subject.accepts(from.with(part, float(one)))))
  );
}

/** A random input in which one float, or a few, is not finite. */
export function nonFiniteInput(subject: Subject, drawer: Drawer, sizes: Sizes): Input | undefined {
  const { random } = drawer;
  const from = subject.anatomy(randomInput(subject, drawer, sizes));
  const floats = random.shuffled(from.parts.filter(({ shape }) => shape.kind === "float"));
  const places = new Set(floats.slice(0, random.pick([1, 1, 2, 3])));
  if (places.size === 0 || !from.whole) return undefined;
  return from.map((part, old) => (places.has(part) ? float(random.pick(NOT_FINITE)) : old));
}
