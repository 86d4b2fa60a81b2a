// Floats are finite, unless the precondition asks for one that is not.
import { float, numberIn } from "@pun-lang/interpreter/internal";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import type { Subject } from "./subject.js";

const STAND_INS = [0, 1, -1, Number.MAX_VALUE, -Number.MAX_VALUE];

export const isFloat = ({ kind }: Shape): boolean => kind === "float";

/** Tells whether the precondition accepts the input, and would not with a finite float for any one that is not. */
export function needsNonFinite(subject: Subject, input: Input): boolean {
  const from = subject.anatomy(input);
  const odd = from.parts.filter(({ shape, value }) => isFloat(shape) && !Number.isFinite(numberIn(value)));
  return (
    subject.accepts(input) &&
    !odd.some((part) => STAND_INS.some((one) => subject.accepts(from.with(part, float(one)))))
  );
}
