// Packed inputs are plain data, which can pass from one thread to another. As doubles they are quick to copy, and do not
// make the heap grow in a thread that keeps them for others.
import { construct, type Value } from "@pun-lang/interpreter";
import { character, float, numberIn } from "@pun-lang/interpreter/internal";
import type { Term } from "@pun-lang/syntax";
import { Anatomy, type Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import { realise } from "./realise.js";
import type { Subject } from "./subject.js";

export interface Packed {
  readonly count: number;
  /**
   * Each part of each input has a number here: a constructor's index or a scalar. Except as a float, `NaN` stands for
   * the next of the `others`.
   */
  readonly numbers: Float64Array<ArrayBuffer>;
  readonly others: readonly (bigint | Term | undefined)[];
}

export function pack({ shapes }: Subject, inputs: readonly Input[]): Packed {
  const others: (bigint | Term | undefined)[] = [];
  const numberOf = ({ value, shape }: Part): number => {
    if (typeof value === "object") return shape.kind === "data" ? value.tag.index : numberIn(value);
    if (typeof value === "number" || typeof value === "boolean") return Number(value);
    others.push(typeof value === "function" ? value.term : value);
    return Number.NaN;
  };
  const numbers = new Float64Array(inputs.flatMap((input) => new Anatomy(input, shapes).parts.map(numberOf)));
  return { count: inputs.length, numbers, others };
}

/** Leaves out the inputs in which a function has no value. */
export function unpack(subject: Subject, { count, numbers, others }: Packed): Input[] {
  let next = 0;
  let nextOther = 0;
  let isComplete = true;
  const read = (shape: Shape): Value => {
    const double = numbers[next++];
    // Compiled code is quickest on small integers that are not boxed.
    const number = Object.is(double | 0, double) ? double | 0 : double;
    const variant = shape.kind === "data" && shape.variants[number];
    if (variant) return construct(variant.tag, variant.fields.map(read));
    if (shape.kind === "float") return float(number);
    if (shape.kind === "character") return character(number);
    if (!Number.isNaN(number)) return shape.kind === "boolean" ? number === 1 : number;
    const other = others[nextOther++];
    const value = typeof other === "object" ? realise(subject, other, shape) : other;
    isComplete &&= value !== undefined;
    return value ?? 0;
  };
  return Array.from({ length: count }).flatMap(() => {
    isComplete = true;
    const input = subject.shapes.map(read);
    return isComplete ? [input] : [];
  });
}
