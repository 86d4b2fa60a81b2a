import { construct, type Data, field, fieldValues, type Int, type Value } from "@pun-lang/interpreter";
import { numberIn } from "@pun-lang/interpreter/internal";
import { hashText, mix } from "./random.js";
import type { Shape } from "./shape.js";
import { isSurrogate } from "./values/code-points.js";
import { fingerprintOf } from "./values/fingerprint.js";

/** A value for each parameter of a property. */
export type Input = readonly Value[];

/** A value inside an input, with its place. */
export interface Part {
  readonly value: Value;
  readonly shape: Shape;
  readonly parent: Part | undefined;
  /** Which field of its parent it is, or which parameter. */
  readonly slot: number;
  /** The index of the parameter that it is in. */
  readonly parameter: number;
  /** It and all that is inside it are the parts from `index` up to `end`. */
  readonly index: number;
  end: number;
  /** Its constructors. */
  size: number;
}

export const isInteger = ({ shape }: Part): boolean => shape.kind === "integer";

export interface Measure {
  readonly size: number;
  readonly hash: number;
  /** A hash of the constructors alone. */
  readonly skeleton: number;
}

/** Inputs with more parts are not taken apart. It also bounds the recursion of all that works on parts. */
const MAX_PARTS = 4000;

function hashOfScalar(value: Exclude<Value, Data>): number {
  switch (typeof value) {
    case "number":
      return (value | 0) === value ? value : mix(value | 0, value / 2 ** 32);
    case "bigint":
      return hashText(BigInt.asIntN(256, value).toString(32));
    case "boolean":
      return value ? 1 : 0;
    default:
      return fingerprintOf(value);
  }
}

const hashOfNumber = (value: number): number =>
  Object.is(value | 0, value) ? value : hashText(String(value));

/** An input taken apart, from the outside in and from left to right. */
export class Anatomy {
  readonly parts: Part[] = [];
  readonly integers: Int[] = [];
  size = 0;
  hash = 0;
  /** Of each parameter. */
  readonly measures: Measure[] = [];
  private skeleton = 0;
  /** False if the input is too large, and `parts` holds only its start. */
  whole = true;
  /** False if it holds what is never generated: a lone surrogate, or a float that is not finite. */
  ordinary = true;

  constructor(
    readonly input: Input,
    shapes: readonly Shape[],
    /** `0.0` and `-0.0` are two inputs, since a division tells them apart. But `==` does not. */
    private readonly zeros: "apart" | "alike" = "apart",
  ) {
    let hash = 0;
    for (let slot = 0; slot < input.length; slot++) {
      const { size } = this;
      this.hash = this.skeleton = 0;
      this.visit(input[slot], shapes[slot], undefined, slot);
      this.measures.push({ size: this.size - size, hash: this.hash, skeleton: this.skeleton });
      hash = mix(hash, this.hash);
    }
    this.hash = hash;
  }

  private visit(value: Value, shape: Shape, parent: Part | undefined, slot: number): void {
    const { parts, size } = this;
    const index = parts.length;
    const part: Part = {
      value,
      shape,
      parent,
      slot,
      parameter: parent ? parent.parameter : slot,
      index,
      end: index + 1,
      size: 0,
    };
    if (typeof value !== "object") {
      parts.push(part);
      this.hash = mix(this.hash, hashOfScalar(value));
      if (shape.kind === "integer") this.integers.push(value as Int);
      return;
    }
    if (shape.kind !== "data") {
      const number = numberIn(value);
      parts.push(part);
      this.hash = mix(this.hash, hashOfNumber(this.zeros === "alike" ? number + 0 : number));
      this.ordinary &&= shape.kind === "float" ? Number.isFinite(number) : !isSurrogate(number);
      return;
    }
    const variant = shape.variants[value.tag.index];
    if (index >= MAX_PARTS || variant === undefined) {
      this.whole = false;
      return;
    }
    parts.push(part);
    this.hash = mix(this.hash, value.tag.index);
    this.skeleton = (Math.imul(this.skeleton, 1_000_003) + value.tag.index + 1) | 0;
    this.size += variant.cost;
    for (let at = 0; at < variant.fields.length; at++)
      this.visit(field(value, at), variant.fields[at], part, at);
    part.end = parts.length;
    part.size = this.size - size;
  }

  /** The size and hash of an input that shares some of this one's values, which are not gone through again. */
  measureWith(input: Input, shapes: readonly Shape[]): { size: number; hash: number } {
    let [size, hash] = [0, 0];
    for (let at = 0; at < input.length; at++) {
      const value = input[at];
      if (typeof value !== "object") hash = mix(hash, mix(0, hashOfScalar(value)));
      else {
        const measure =
          value === this.input[at] ? this.measures[at] : new Anatomy([value], [shapes[at]]).measures[0];
        size += measure.size;
        hash = mix(hash, measure.hash);
      }
    }
    return { size, hash };
  }

  /** The input with one part replaced. */
  with(target: Part, replacement: Value): Value[] {
    let value = replacement;
    let part = target;
    for (; part.parent; part = part.parent) {
      const parent = part.parent.value as Data;
      const fields = fieldValues(parent);
      fields[part.slot] = value;
      value = construct(parent.tag, fields);
    }
    const input = this.input.slice();
    input[part.slot] = value;
    return input;
  }

  /** The input with each part replaced, from the inside out. `edit` sees a part's value as edited so far. */
  map(edit: (part: Part, value: Value) => Value): Value[] {
    const done: Value[] = [];
    for (let index = this.parts.length - 1; index >= 0; index--) {
      const part = this.parts[index];
      let { value } = part;
      if (typeof value === "object" && part.end > index + 1) {
        value = construct(value.tag, done.splice(-value.tag.fields.length).reverse());
      }
      done.push(edit(part, value));
    }
    return done.reverse();
  }

  /** The input with each integer replaced. `position` counts integers from the left. */
  mapIntegers(edit: (value: Int, position: number) => Int): Value[] {
    let position = this.integers.length;
    return this.map((part, value) =>
      part.shape.kind === "integer" ? edit(value as Int, --position) : value,
    );
  }
}
