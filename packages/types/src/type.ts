import type { Span } from "@pun-lang/syntax";

/** Inference adds its own leaves, the unknowns, to the forms that a finished type has. */
export type TypeWith<Leaf> =
  | { readonly kind: "integer" }
  | { readonly kind: "boolean" }
  /** Stands for every type. In a constructor's field, `id` is the position of the data type's parameter. */
  | { readonly kind: "variable"; readonly id: number }
  | { readonly kind: "function"; readonly from: TypeWith<Leaf>; readonly to: TypeWith<Leaf> }
  | { readonly kind: "data"; readonly data: DataType; readonly args: readonly TypeWith<Leaf>[] }
  | Leaf;

export type Type = TypeWith<never>;

/** Lists, trees, tuples and unit are data types too. Only their notation differs. */
export interface DataType {
  readonly kind: "data type";
  readonly name: string;
  readonly notation: "declared" | "list" | "tree" | "tuple";
  readonly arity: number;
  readonly constructors: readonly Constructor[];
  /** Of its name, where it is declared. */
  readonly span: Span | undefined;
}

export interface Constructor {
  readonly kind: "constructor";
  readonly name: string;
  readonly data: DataType;
  /** Its position among the type's constructors. */
  readonly index: number;
  readonly fields: readonly Type[];
  readonly span: Span | undefined;
}

export const INTEGER: Type = { kind: "integer" };
export const BOOLEAN: Type = { kind: "boolean" };

export const variable = (id: number): Type => ({ kind: "variable", id });

function builtIn(
  name: string,
  notation: DataType["notation"],
  arity: number,
  declare: (self: Type, parameters: readonly Type[]) => Record<string, readonly Type[]>,
): DataType {
  const constructors: Constructor[] = [];
  const data: DataType = { kind: "data type", name, notation, arity, constructors, span: undefined };
  const args = Array.from({ length: arity }, (_, id) => variable(id));
  for (const [name, fields] of Object.entries(declare({ kind: "data", data, args }, args))) {
    constructors.push({
      kind: "constructor",
      name,
      data,
      index: constructors.length,
      fields,
      span: undefined,
    });
  }
  return data;
}

export const LIST: DataType = builtIn("list", "list", 1, (self, [item]) => ({
  "[]": [],
  "::": [item, self],
}));

export const BST: DataType = builtIn("bst", "tree", 2, (self, [key, value]) => ({
  leaf: [],
  node: [self, key, value, self],
}));

const tuples = new Map<number, DataType>();

/** `unit` is the tuple of width 0. */
export function tupleOf(width: number): DataType {
  const data =
    tuples.get(width) ??
    builtIn(width === 0 ? "unit" : "tuple", "tuple", width, (_, items) => ({ "()": items }));
  tuples.set(width, data);
  return data;
}

/** The types of a constructor's fields, where its data type has these arguments. */
export function fieldsOf({ fields }: Constructor, args: readonly Type[]): Type[] {
  const fill = (type: Type): Type => {
    if (type.kind === "variable") return args[type.id];
    if (type.kind === "function") return { kind: "function", from: fill(type.from), to: fill(type.to) };
    return type.kind === "data" ? { ...type, args: type.args.map(fill) } : type;
  };
  return fields.map(fill);
}
