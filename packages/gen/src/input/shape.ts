// A type with its data declarations unfolded into a graph, and the facts that generating values needs.
import { construct, type Data, type Int, type Value } from "@pun-lang/interpreter";
import { type Constructor, type DataType, type Type, tupleOf } from "@pun-lang/types";
import { isString } from "@pun-lang/types/internal";
import type { Walker } from "./measure.js";

export interface Variant {
  readonly tag: Constructor;
  readonly fields: readonly Shape[];
  /** What it adds to a value's size: 1, or 0 for a tuple or a record. */
  readonly cost: number;
  minSize: number;
  grows: boolean;
  /** Of the fields that can grow: those through which its type recurses, or all if none does, and the others. */
  spine: readonly number[];
  offshoots: readonly number[];
  /** Its one value, if it has no fields. */
  readonly constant: Data | undefined;
}

export function newVariant(tag: Constructor, fields: readonly Shape[], cost: number): Variant {
  const constant = fields.length === 0 ? construct(tag) : undefined;
  return { tag, fields, cost, minSize: 0, grows: false, spine: [], offshoots: [], constant };
}

/** A character and a float are data to the compiler, but here they are as indivisible as an integer. */
export type Kind = Type["kind"] | "character" | "float";

function kindOf(type: Type): Kind {
  const notation = type.kind === "data" ? type.data.notation : undefined;
  return notation === "character" || notation === "float" ? notation : type.kind;
}

/** The integers from `low` to `high`. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

export const INT32: Range = { low: -(2 ** 31), high: 2 ** 31 - 1 };

export const isWithin = ({ low, high }: Range, value: Int): boolean => low <= value && value <= high;

export class Shape {
  /** Of an integer, if it has one. */
  range: Range | undefined;
  /** Of a character: whether one that takes two UTF-16 units counts as two, as in the length of a JavaScript string. */
  countsUnits = false;
  /** Of a list: a cheaper way to make one that goes round some elements until it has a length. */
  cycled: ((elements: readonly Value[], length: number) => Value) | undefined;
  /** By constructor. `usable` leaves out those that have no finite value. */
  variants: readonly Variant[] = [];
  usable: readonly Variant[] = [];
  /** The fewest constructors in a value. Infinite if there is no finite value. */
  minSize: number;
  /** Whether values can be of any size. */
  grows = false;
  holdsFunction = false;
  /** The constructor that first showed the shape to have a finite value. */
  founder: Variant | undefined;
  /** Whether a value can hold another of the same shape. */
  recursive = false;
  /** The shapes that can occur inside a value, at any depth. */
  readonly inside = new Set<Shape>();
  /** Generated when a value is first measured. */
  walker: Walker | undefined;

  constructor(
    readonly id: number,
    readonly kind: Kind,
    readonly type: Type,
    /** A data type's arguments, or a function's parameter and result. */
    readonly args: readonly Shape[],
    readonly depth: number,
  ) {
    this.minSize = kind === "data" || kind === "function" ? Number.POSITIVE_INFINITY : 0;
  }

  get isString(): boolean {
    return isString(this.type);
  }

  get inhabited(): boolean {
    return this.minSize < Number.POSITIVE_INFINITY;
  }

  /** The first of the constructors that have the smallest values. */
  get least(): Variant {
    return this.usable.find(({ minSize }) => minSize === this.minSize) ?? this.usable[0];
  }

  /** A constructor that leads to a finite term. The least one may not: it can hold a function that returns this shape. */
  get grounded(): Variant {
    const { least } = this;
    return least.fields.some(({ holdsFunction }) => holdsFunction) ? (this.founder ?? least) : least;
  }
}

/** A type such as `data Nest a = Nil | More [Nest (a, a)]` unfolds for ever. Its values stop this far in. */
const MAX_EXTRA_DEPTH = 10;
const MAX_UNFOLDED = 2000;

/** Call once the shapes have their variants. */
export function measureShapes(shapes: readonly Shape[]): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (const shape of shapes.toReversed()) {
      let least = shape.kind === "function" && shape.args[1].inhabited ? 0 : shape.minSize;
      for (const variant of shape.variants) {
        variant.minSize = variant.fields.reduce((sum, field) => sum + field.minSize, variant.cost);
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

/** Gives one shape per type, so shapes compare by identity. */
export class Shapes {
  private readonly known = new Map<DataType | string, Map<string, Shape>>();
  private unfolded: Shape[] = [];
  private count = 0;
  readonly integer: Shape = this.of({ kind: "integer" });
  readonly boolean: Shape = this.of({ kind: "boolean" });

  /** `parameters` stand for the type's variables. One that has none stands for `integer`. */
  of(type: Type, parameters: readonly (Shape | undefined)[] = []): Shape {
    const root = this.intern(type, parameters);
    if (this.unfolded.length === 0) return root;
    for (const [index, shape] of this.unfolded.entries()) {
      if (
        shape.type.kind !== "data" ||
        shape.kind !== "data" ||
        shape.depth > root.depth + MAX_EXTRA_DEPTH ||
        index > MAX_UNFOLDED
      )
        continue;
      shape.variants = shape.type.data.constructors.map((tag) =>
        newVariant(
          tag,
          tag.fields.map((field) => this.intern(field, shape.args)),
          tag.data.notation === "tuple" || tag.data.notation === "record" ? 0 : 1,
        ),
      );
    }
    measureShapes(this.unfolded);
    this.unfolded = [];
    return root;
  }

  tuple(items: readonly Shape[]): Shape {
    const args = items.map((_, id): Type => ({ kind: "variable", id }));
    return this.of({ kind: "data", data: tupleOf(items.length), args }, items);
  }

  arrow(from: Shape, to: Shape): Shape {
    return this.of({ kind: "function", from: { kind: "variable", id: 0 }, to: { kind: "variable", id: 1 } }, [
      from,
      to,
    ]);
  }

  private intern(type: Type, parameters: readonly (Shape | undefined)[]): Shape {
    if (type.kind === "variable") return parameters[type.id] ?? this.integer;
    const parts = type.kind === "function" ? [type.from, type.to] : type.kind === "data" ? type.args : [];
    const args = parts.map((part) => this.intern(part, parameters));
    const head = type.kind === "data" ? type.data : type.kind;
    const byArgs = this.known.get(head) ?? new Map<string, Shape>();
    const key = args.map(({ id }) => id).join();
    let shape = byArgs.get(key);
    if (shape === undefined) {
      const types = args.map((arg) => arg.type);
      const ground: Type =
        type.kind === "function"
          ? { ...type, from: types[0], to: types[1] }
          : type.kind === "data"
            ? { ...type, args: types }
            : type;
      shape = new Shape(
        this.count++,
        kindOf(type),
        ground,
        args,
        1 + Math.max(0, ...args.map(({ depth }) => depth)),
      );
      this.known.set(head, byArgs.set(key, shape));
      this.unfolded.push(shape);
    }
    return shape;
  }
}
