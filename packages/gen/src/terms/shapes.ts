// This file unfolds a pun type, with its data declarations, into a graph of shapes.
import { type DataType, LIST, type Type, tupleOf } from "@pun-lang/types";
import { isString } from "@pun-lang/types/internal";
import { type Kind, measureShapes, newVariant, Shape } from "../input/shape.js";
import { compareFunctions } from "./term-order.js";

function kindOf(type: Type): Kind {
  if (type.kind === "variable") throw new Error("A type variable has no shape");
  const notation = type.kind === "data" ? type.data.notation : undefined;
  return notation === "character" || notation === "float" ? notation : type.kind;
}

/** The shape of a pun type remembers that type, since terms and calls of the program's functions need it. */
export class TypedShape extends Shape {
  /** The type's arguments nest this deep. A type without arguments has the depth 1. */
  readonly depth: number;

  constructor(
    id: number,
    /** The type holds no variables. */
    readonly type: Type,
    args: readonly TypedShape[],
  ) {
    super(id, kindOf(type));
    this.args = args as readonly this[];
    this.depth = 1 + Math.max(0, ...args.map(({ depth }) => depth));
    this.isList = type.kind === "data" && type.data === LIST;
    this.isString = isString(type);
    if (type.kind === "function") this.compareFunctions = compareFunctions;
  }
}

/** The search hands back plain shapes, but every shape in a pun goal is that of a type. */
export function typed(shape: Shape): TypedShape {
  if (shape instanceof TypedShape) return shape;
  throw new Error("The shape is not that of a pun type");
}

/** A type such as `data Nest a = Nil | More [Nest (a, a)]` unfolds for ever. Its values stop this far in. */
const MAX_EXTRA_DEPTH = 10;
const MAX_UNFOLDED = 2000;

/** Gives one shape per type, so shapes compare by identity. */
export class Shapes {
  private readonly known = new Map<DataType | string, Map<string, TypedShape>>();
  private unfolded: TypedShape[] = [];
  private count = 0;
  readonly integer: TypedShape = this.of({ kind: "integer" });
  readonly boolean: TypedShape = this.of({ kind: "boolean" });

  /** `parameters` stand for the type's variables. One that has none stands for `integer`. */
  of(type: Type, parameters: readonly (TypedShape | undefined)[] = []): TypedShape {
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

  tuple(items: readonly TypedShape[]): TypedShape {
    const args = items.map((_, id): Type => ({ kind: "variable", id }));
    return this.of({ kind: "data", data: tupleOf(items.length), args }, items);
  }

  arrow(from: TypedShape, to: TypedShape): TypedShape {
    return this.of({ kind: "function", from: { kind: "variable", id: 0 }, to: { kind: "variable", id: 1 } }, [
      from,
      to,
    ]);
  }

  private intern(type: Type, parameters: readonly (TypedShape | undefined)[]): TypedShape {
    if (type.kind === "variable") return parameters[type.id] ?? this.integer;
    const parts = type.kind === "function" ? [type.from, type.to] : type.kind === "data" ? type.args : [];
    const args = parts.map((part) => this.intern(part, parameters));
    const head = type.kind === "data" ? type.data : type.kind;
    const byArgs = this.known.get(head) ?? new Map<string, TypedShape>();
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
      shape = new TypedShape(this.count++, ground, args);
      this.known.set(head, byArgs.set(key, shape));
      this.unfolded.push(shape);
    }
    return shape;
  }
}
