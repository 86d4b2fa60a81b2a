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

/** Lists, trees, tuples, unit, records, `Char` and `Float` are data types too. Only their notation differs. */
export interface DataType {
  readonly kind: "data type";
  readonly name: string;
  readonly notation: "declared" | "list" | "tree" | "tuple" | "record" | "character" | "float";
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
  /** The names of its fields, if they have names. */
  readonly labels?: readonly string[] | undefined;
  readonly span: Span | undefined;
}

/** Another name for a type. In `type`, a variable's `id` is the position of a parameter. */
export interface Alias {
  readonly kind: "alias";
  readonly name: string;
  readonly arity: number;
  readonly type: Type;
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

/** Its one field is the code point. No program can name the constructor. */
export const CHAR: DataType = builtIn("Char", "character", 0, () => ({ Char: [INTEGER] }));

/** Its one field holds the double, and is the only one whose value need not be of its type. */
export const FLOAT: DataType = builtIn("Float", "float", 0, () => ({ Float: [INTEGER] }));

export const CHAR_TYPE: Type = { kind: "data", data: CHAR, args: [] };
export const FLOAT_TYPE: Type = { kind: "data", data: FLOAT, args: [] };
export const STRING: Type = { kind: "data", data: LIST, args: [CHAR_TYPE] };

export const isData = (type: Type | undefined, data: DataType): boolean =>
  type?.kind === "data" && type.data === data;
export const isString = (type: Type | undefined): boolean =>
  type?.kind === "data" && type.data === LIST && isData(type.args[0], CHAR);

const positions = new WeakMap<Constructor, ReadonlyMap<string, number>>();

export function positionOf(tag: Constructor, label: string): number | undefined {
  const known = positions.get(tag) ?? new Map(tag.labels?.map((name, index) => [name, index]));
  positions.set(tag, known);
  return known.get(label);
}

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
