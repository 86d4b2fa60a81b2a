import { construct, type Data, fieldValues, type Int, type Value } from "@pun-lang/interpreter";
import { type Input, MAX_PARTS, Measure } from "./measure.js";
import type { Shape } from "./shape.js";

/** A part is a value inside an input, with its place. */
export interface Part {
  readonly value: Value;
  readonly shape: Shape;
  readonly parent: Part | undefined;
  /** The slot says which field of its parent the part is, or else which parameter. */
  readonly slot: number;
  /** The part lies in the parameter with this index. */
  readonly parameter: number;
  /** It and all that is inside it are the parts from `index` up to `end`. */
  readonly index: number;
  end: number;
  /** The part has this many constructors. */
  size: number;
}

/**
 * An anatomy is an input taken apart, from the outside in and from left to right. Unless it is `whole`, it has only
 * the input's start.
 */
export class Anatomy extends Measure {
  readonly parts: Part[] = [];
  readonly integers: Int[] = [];
  private readonly byShape: Part[][] = [];

  constructor(input: Input, shapes: readonly Shape[]) {
    super(input, shapes);
    for (let slot = 0; slot < input.length; slot++)
      this.open(this.append(input[slot], shapes[slot], undefined, slot));
  }

  private append(value: Value, shape: Shape, parent: Part | undefined, slot: number): Part {
    const index = this.parts.length;
    const parameter = parent ? parent.parameter : slot;
    const part: Part = { value, shape, parent, slot, parameter, index, end: index + 1, size: 0 };
    this.parts.push(part);
    if (shape.kind === "integer") this.integers.push(value as Int);
    return part;
  }

  /** Adds all that is inside the part. As in measuring, a last field takes no stack. */
  private open(first: Part): void {
    let part = first;
    while (part.shape.kind === "data" && part.index < MAX_PARTS) {
      // A shape has no variants where the unfolding of its type was cut short.
      const variant = part.shape.variants.at((part.value as Data).tag.index);
      part.size = variant?.cost ?? 0;
      if (variant === undefined || variant.constant) break;
      const values = fieldValues(part.value as Data);
      const last = values.length - 1;
      for (let at = 0; at < last; at++) {
        const inner = this.append(values[at], variant.fields[at], part, at);
        this.open(inner);
        part.size += inner.size;
      }
      part = this.append(values[last], variant.fields[last], part, last);
    }
    for (; part !== first && part.parent; part = part.parent) {
      part.parent.size += part.size;
      part.parent.end = part.end;
    }
  }

  partsOf(shape: Shape): readonly Part[] {
    this.byShape[shape.id] ??= this.parts.filter((part) => part.shape === shape);
    return this.byShape[shape.id];
  }

  /** Gives the parts of its own shape that are next inside a part. Lifting one deletes an element or a node. */
  children(part: Part): Part[] {
    const found: Part[] = [];
    for (let at = part.index + 1; at < part.end; ) {
      const inner = this.parts[at];
      if (inner.shape === part.shape) found.push(inner);
      at = inner.shape === part.shape ? inner.end : at + 1;
    }
    return found;
  }

  /** Finds the part that lies in another parameter where this one does in its own, if there is one of its shape. */
  counterpart({ parent, slot, shape }: Part, parameter: number): Part | undefined {
    const holder = parent && this.counterpart(parent, parameter);
    if (parent && !holder) return undefined;
    let part = this.parts[holder ? holder.index + 1 : 0];
    for (let skip = holder ? slot : parameter; part && skip > 0; skip--) part = this.parts[part.end];
    return part?.parent === holder && part?.shape === shape ? part : undefined;
  }

  /** Gives the input with one part replaced. `input` may differ from this one in the other parameters. */
  with(target: Part, replacement: Value, input = this.input): Value[] {
    let value = replacement;
    let part = target;
    for (; part.parent; part = part.parent) {
      const parent = part.parent.value as Data;
      const fields = fieldValues(parent);
      fields[part.slot] = value;
      value = construct(parent.tag, fields);
    }
    const edited = input.slice();
    edited[part.slot] = value;
    return edited;
  }

  /** Gives the input with each part replaced, from the inside out. `edit` sees a part's value as edited so far. */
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

  /** Gives the input with each integer replaced. `position` counts integers from the left. */
  mapIntegers(edit: (value: Int, position: number) => Int): Value[] {
    let position = this.integers.length;
    return this.map((part, value) =>
      part.shape.kind === "integer" ? edit(value as Int, --position) : value,
    );
  }
}
