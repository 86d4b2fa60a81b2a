// A shape is all that the search knows of a type. Shapes form a graph, which has a cycle wherever a type is recursive.

import { type Closure, construct, type Data, type Int, type Value } from "@pun-lang/interpreter";
import type { Limit } from "./limits.js";
import type { Walker } from "./measure.js";
import type { Tag } from "./tags.js";

/** A variant is one constructor of a data shape. */
export interface Variant<Field = Shape> {
  readonly tag: Tag;
  readonly fields: readonly Field[];
  /** The constructor adds this to a value's size: 1, or 0 for a tuple or a record. A limit may make it negative. */
  cost: number;
  minSize: number;
  grows: boolean;
  /** The spine lists the fields through which the type recurses, or all that can grow if there are no such fields. */
  spine: readonly number[];
  /** The offshoots are the other fields that can grow. */
  offshoots: readonly number[];
  /** A variant without fields has only this value. */
  readonly constant: Data | undefined;
}

export function newVariant<Field>(tag: Tag, fields: readonly Field[], cost: number): Variant<Field> {
  const constant = fields.length === 0 ? construct(tag) : undefined;
  return { tag, fields, cost, minSize: 0, grows: false, spine: [], offshoots: [], constant };
}

/** A character and a float are data to the compiler, but here they are as indivisible as an integer. */
export type Kind = "integer" | "boolean" | "character" | "float" | "data" | "function";

/** A range holds the integers from `low` to `high`, both included. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

export const INT32: Range = { low: -(2 ** 31), high: 2 ** 31 - 1 };

export const isWithin = ({ low, high }: Range, value: Int): boolean => low <= value && value <= high;

export class Shape {
  /** A list is data whose variants are the empty list and a cell. */
  isList = false;
  /** A string is a list of characters. */
  isString = false;
  /** An integer is generated only within this range, if there is one. */
  range: Range | undefined;
  /** Only the values that keep this limit are generated. Unlike a range, it has an input mended, and not refused. */
  limit: Limit | undefined;
  /** If this is set, a character that takes two UTF-16 units counts as two, as in the length of a JavaScript string. */
  countsUnits = false;
  /** A list may have this cheaper way to make a value that goes round some elements until it has a length. */
  cycled: ((elements: readonly Value[], length: number) => Value) | undefined;
  /** A function may have this order of simplicity. Without one, all functions are equally simple. */
  compareFunctions: ((first: Closure, second: Closure) => number) | undefined;
  /** These are a function's parameter and result, or the arguments of a generic data type. */
  args: readonly this[] = [];
  /** A value's variant stands here at the index of its tag. */
  variants: readonly Variant<this>[] = [];

  // `measureShapes` works out the fields from here to `inside`.

  /** The usable variants are those that have a finite value. */
  usable: readonly Variant<this>[] = [];
  /** No value has fewer constructors than this. It is infinite if there is no finite value. */
  minSize: number;
  /** A shape grows if its values can be of any size. */
  grows = false;
  holdsFunction = false;
  /** The shape has a limit, or one inside it has. */
  isLimited = false;
  /** The founder is the variant that first showed the shape to have a finite value. */
  founder: Variant<this> | undefined;
  /** A shape is recursive if a value can hold another of the same shape. */
  recursive = false;
  /** These shapes can occur inside a value, at any depth. */
  readonly inside = new Set<this>();

  /** The walker is generated when a value is first measured. */
  walker: Walker | undefined;

  constructor(
    /** The shapes of one problem have small, distinct ids, so an id can index an array. */
    readonly id: number,
    readonly kind: Kind,
  ) {
    this.minSize = kind === "data" || kind === "function" ? Number.POSITIVE_INFINITY : 0;
  }

  get inhabited(): boolean {
    return this.minSize < Number.POSITIVE_INFINITY;
  }

  /** The least variant is the first of those that have the smallest values. */
  get least(): Variant<this> {
    return this.usable.find(({ minSize }) => minSize === this.minSize) ?? this.usable[0];
  }

  /** This variant leads to a finite term. The least one may not, since it can hold a function that returns this shape. */
  get grounded(): Variant<this> {
    const { least } = this;
    return least.fields.some(({ holdsFunction }) => holdsFunction) ? (this.founder ?? least) : least;
  }
}

/**
 * Of the constructors that a limit requires, only one in this many counts towards a size. Otherwise a list of ids
 * could afford few elements.
 */
const REQUIRED_PER_COUNTED = 8;

function holdsItself(shape: Shape): boolean {
  const inside = new Set(shape.variants[0].fields);
  for (const { variants } of inside)
    for (const { fields } of variants) for (const one of fields) inside.add(one);
  return inside.has(shape);
}

/** Gives the least size of a variant. That of a limited list also sets its cost, which takes off what does not count. */
function leastSizeOf(shape: Shape, variant: Variant): number {
  const { limit } = shape;
  if (limit === undefined || limit.kind === "bounds")
    return variant.fields.reduce((sum, field) => sum + field.minSize, variant.cost);
  const each = 1 + variant.fields[0].variants[1].fields[0].minSize;
  const text = limit.kind === "language" ? String.fromCodePoint(...(limit.language.simplest ?? [])) : "";
  const required = limit.kind === "length" && limit.least > 0 ? limit.least * each : text.length;
  if (!Number.isFinite(required)) return required;
  const counted = holdsItself(shape) ? required : Math.floor(required / REQUIRED_PER_COUNTED);
  variant.cost = counted - required;
  return 1 + counted;
}

/** Works out the sizes of shapes, and what can lie inside them. They must already have their variants. */
export function measureShapes(shapes: readonly Shape[]): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (const shape of shapes.toReversed()) {
      let least = shape.kind === "function" && shape.args[1].inhabited ? 0 : shape.minSize;
      for (const variant of shape.variants) {
        variant.minSize = leastSizeOf(shape, variant);
        least = Math.min(least, variant.minSize);
        if (Number.isFinite(variant.minSize)) shape.founder ??= variant;
      }
      changed ||= least < shape.minSize;
      shape.minSize = least;
    }
  }
  for (const shape of shapes) shape.usable = shape.variants.filter(({ minSize }) => Number.isFinite(minSize));
  for (const shape of shapes) {
    const addFields = ({ usable }: Shape): void => {
      for (const { fields } of usable) for (const field of fields) shape.inside.add(field);
    };
    addFields(shape);
    for (const inner of shape.inside) addFields(inner);
  }
  for (const shape of shapes) {
    // Where unfolding was cut short, the type does recurse, though its graph has no cycle.
    const recurses = (one: Shape): boolean =>
      one.inside.has(one) || one.variants.some(({ fields }) => fields.some(isCut));
    shape.grows = recurses(shape) || Array.from(shape.inside).some(recurses);
  }
  for (const shape of shapes) {
    shape.recursive = shape.inside.has(shape);
    shape.holdsFunction = [shape, ...shape.inside].some(({ kind }) => kind === "function");
    shape.isLimited = [shape, ...shape.inside].some(({ limit }) => limit !== undefined);
    for (const variant of shape.variants) {
      const { fields } = variant;
      const growing = [...fields.keys()].filter((at) => fields[at].grows);
      const recursing = growing.filter((at) => fields[at].inside.has(shape));
      variant.grows = growing.length > 0;
      variant.spine = recursing.length > 0 ? recursing : growing;
      variant.offshoots = growing.filter((at) => !variant.spine.includes(at));
    }
  }
}

const isCut = (shape: Shape): boolean => shape.kind === "data" && shape.variants.length === 0;
