// What every proposed input is asked, in one pass that allocates nothing.
import { type Closure, field, type Value } from "@pun-lang/interpreter";
import { numberIn } from "@pun-lang/interpreter/internal";
import { isSurrogate } from "./code-points.js";
import { hashText, mix } from "./random.js";
import type { Shape } from "./shape.js";

/** A value for each parameter of a property. */
export type Input = readonly Value[];

/** Inputs with more parts are not taken apart. It also bounds the recursion of all that works on parts. */
export const MAX_PARTS = 4000;

interface Marked extends Closure {
  fingerprint?: number;
}

/** Functions cannot be compared, so each generated one carries a number that stands for it in a hash. */
export function withFingerprint(closure: Marked, fingerprint: number): Closure {
  closure.fingerprint = fingerprint;
  return closure;
}

const hashOfNumber = (value: number): number =>
  Object.is(value | 0, value) ? value : hashText(String(value));

export class Measure {
  /** Its constructors. */
  size = 0;
  hash = 0;
  /** Of its largest integer. A negative one counts one less, as in two's complement. */
  magnitude = 0;
  /** False if the input is too large, and only its start was measured. */
  whole = true;
  /** False if it holds what is never generated: a lone surrogate, or a float that is not finite. */
  ordinary = true;
  private count = 0;

  constructor(
    readonly input: Input,
    shapes: readonly Shape[],
    /** `0.0` and `-0.0` are two inputs, since a division tells them apart. But `==` does not. */
    private readonly zeros: "apart" | "alike" = "apart",
  ) {
    for (let at = 0; at < input.length; at++) this.add(input[at], shapes[at]);
  }

  private add(value: Value, shape: Shape): void {
    let word: number;
    this.count++;
    if (typeof value === "object" && shape.kind === "data") {
      const variant = shape.variants[value.tag.index];
      this.whole &&= this.count <= MAX_PARTS && variant !== undefined;
      if (!this.whole) return;
      const { fields } = variant;
      this.hash = mix(this.hash, value.tag.index);
      this.size += variant.cost;
      for (let at = 0; at < fields.length; at++) this.add(field(value, at), fields[at]);
      return;
    }
    if (typeof value === "number" || typeof value === "bigint") {
      const number = Number(value);
      this.magnitude = Math.max(this.magnitude, number, -1 - number);
      word =
        typeof value === "number" ? hashOfNumber(value) : hashText(BigInt.asIntN(256, value).toString(32));
    } else if (typeof value === "object") {
      const number = numberIn(value);
      this.ordinary &&= shape.kind === "float" ? Number.isFinite(number) : !isSurrogate(number);
      word = hashOfNumber(this.zeros === "alike" ? number + 0 : number);
    } else word = typeof value === "boolean" ? Number(value) : ((value as Marked).fingerprint ?? 0);
    this.hash = mix(this.hash, word);
  }
}
