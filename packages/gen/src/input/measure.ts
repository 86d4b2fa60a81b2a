// What every proposed input is asked, in one pass that allocates nothing.
import { type Closure, type Data, field, type Value } from "@pun-lang/interpreter";
import { numberIn } from "@pun-lang/interpreter/internal";
import { isSurrogate } from "./code-points.js";
import { hashText, mix } from "./random.js";
import { type Shape, variantOf } from "./shape.js";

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
    this.count++;
    if (typeof value === "number" && (value | 0) === value) {
      if ((value ^ (value >> 31)) > this.magnitude) this.magnitude = value ^ (value >> 31);
      this.hash = mix(this.hash, value);
    } else if (shape.kind === "data") this.addData(value as Data, shape);
    else this.hash = mix(this.hash, this.wordOf(value, shape));
  }

  private addData(value: Data, shape: Shape): void {
    const variant = variantOf(value, shape);
    if (this.count > MAX_PARTS || variant === undefined) this.whole = false;
    if (!this.whole || variant === undefined) return;
    const { fields } = variant;
    this.hash = mix(this.hash, variant.tag.index);
    this.size += variant.cost;
    // Each place in the code sees one hidden class, which makes it several times quicker than `field`.
    switch (fields.length) {
      case 2:
        this.add(value.f0, fields[0]);
        this.add(value.f1, fields[1]);
        break;
      case 3:
        this.add(value.f0, fields[0]);
        this.add(value.f1, fields[1]);
        this.add(value.f2, fields[2]);
        break;
      case 4:
        this.add(value.f0, fields[0]);
        this.add(value.f1, fields[1]);
        this.add(value.f2, fields[2]);
        this.add(value.f3, fields[3]);
        break;
      default:
        for (let at = 0; at < fields.length; at++) this.add(field(value, at), fields[at]);
    }
  }

  private wordOf(value: Value, shape: Shape): number {
    if (typeof value === "boolean") return Number(value);
    if (typeof value === "function") return (value as Marked).fingerprint ?? 0;
    if (typeof value === "object") {
      const number = numberIn(value);
      this.ordinary &&= shape.kind === "float" ? Number.isFinite(number) : !isSurrogate(number);
      return hashOfNumber(this.zeros === "alike" ? number + 0 : number);
    }
    this.magnitude = Math.max(this.magnitude, Number(value), -1 - Number(value));
    return hashText(typeof value === "number" ? String(value) : BigInt.asIntN(256, value).toString(32));
  }
}
