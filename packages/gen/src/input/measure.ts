// What every proposed input is asked, in one pass that allocates nothing.
import { type Closure, type Data, field, type Int, type Value } from "@pun-lang/interpreter";
import { numberIn } from "@pun-lang/interpreter/internal";
import { isSurrogate } from "./code-points.js";
import { hashText, mix } from "./random.js";
import { isWithin, type Shape, variantOf } from "./shape.js";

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
  /** False if it holds what is never generated: an integer out of its range, or a lone surrogate. */
  inRange = true;
  /** Whether all its floats are. */
  finite = true;
  private count = 0;

  constructor(
    readonly input: Input,
    shapes: readonly Shape[],
    /** `0.0` and `-0.0` are two inputs, since a division tells them apart. But `==` does not. */
    private readonly zeros: "apart" | "alike" = "apart",
  ) {
    for (let at = 0; at < input.length; at++) this.add(input[at], shapes[at]);
  }

  get ordinary(): boolean {
    return this.inRange && this.finite;
  }

  /** It loops over each last field, since a browser's stack holds few more calls than an input has parts. */
  private add(first: Value, itsShape: Shape): void {
    let value = first;
    let shape = itsShape;
    for (this.count++; shape.kind === "data"; this.count++) {
      const data = value as Data;
      const variant = variantOf(data, shape);
      if (this.count > MAX_PARTS || variant === undefined) this.whole = false;
      if (!this.whole || variant === undefined) return;
      const { fields } = variant;
      this.hash = mix(this.hash, variant.tag.index);
      this.size += variant.cost;
      if (fields.length === 0) return;
      for (let at = 0; at < fields.length - 1; at++) this.add(field(data, at), fields[at]);
      value = field(data, fields.length - 1);
      shape = fields[fields.length - 1];
    }
    this.hash = mix(this.hash, this.wordOf(value, shape));
  }

  private wordOf(value: Value, shape: Shape): number {
    if (shape.range && !isWithin(shape.range, value as Int)) this.inRange = false;
    if (typeof value === "number" && (value | 0) === value) {
      this.magnitude = Math.max(this.magnitude, value ^ (value >> 31));
      return value;
    }
    if (typeof value === "boolean") return Number(value);
    if (typeof value === "function") return (value as Marked).fingerprint ?? 0;
    if (typeof value === "object") {
      const number = numberIn(value);
      if (shape.countsUnits && number > 0xffff) this.size++;
      if (shape.kind === "float") this.finite &&= Number.isFinite(number);
      else this.inRange &&= !isSurrogate(number);
      return hashOfNumber(this.zeros === "alike" ? number + 0 : number);
    }
    this.magnitude = Math.max(this.magnitude, Number(value), -1 - Number(value));
    return hashText(typeof value === "number" ? String(value) : BigInt.asIntN(256, value).toString(32));
  }
}
