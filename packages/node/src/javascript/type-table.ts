// Types as JSON, so that the process that runs JavaScript can convert values without checking the program.
import { BST, type Constructor, type DataType, LIST, type Type, tupleOf } from "@pun-lang/types";
import { CHAR, FLOAT, isFromPrelude, PRELUDE_SPAN } from "@pun-lang/types/internal";

/** A data type is given by its index in a table. A number is a type variable. */
export type WireType =
  "integer" | "boolean" | number | { readonly data: number; readonly args: readonly WireType[] };

interface Entry extends Pick<DataType, "name" | "notation" | "arity"> {
  readonly isMaybe: boolean;
  readonly constructors: readonly (Pick<Constructor, "name" | "labels"> & {
    readonly fields: readonly WireType[];
  })[];
}

export type TypeTable = readonly Entry[];

/** Numbers data types as it meets them. The types must hold no function. */
export class TypeWriter {
  private readonly indices = new Map<DataType, number>();

  readonly write = (type: Type): WireType => {
    if (type.kind !== "data")
      return type.kind === "variable" ? type.id : type.kind === "boolean" ? "boolean" : "integer";
    const index = this.indices.get(type.data) ?? this.indices.size;
    this.indices.set(type.data, index);
    return { data: index, args: type.args.map(this.write) };
  };

  /** Of the types that were written, and all that they use. */
  finish(): { readonly table: TypeTable; readonly dataTypes: readonly DataType[] } {
    const table: Entry[] = [];
    for (const data of this.indices.keys()) {
      const constructors = data.constructors.map(({ name, labels, fields }) => ({
        name,
        labels,
        fields: fields.map(this.write),
      }));
      const isMaybe = isFromPrelude({ kind: "data", data, args: [] }, "Maybe");
      table.push({ name: data.name, notation: data.notation, arity: data.arity, isMaybe, constructors });
    }
    return { table, dataTypes: [...this.indices.keys()] };
  }
}

const BUILT_IN: Partial<Record<DataType["notation"], DataType>> = {
  list: LIST,
  tree: BST,
  character: CHAR,
  float: FLOAT,
};

export function readTypes(table: TypeTable): {
  readonly dataTypes: readonly DataType[];
  read(type: WireType): Type;
} {
  const declared = table.map((): Constructor[] => []);
  const dataTypes = table.map(({ name, notation, arity, isMaybe }, at): DataType => {
    const builtIn = notation === "tuple" ? tupleOf(arity) : BUILT_IN[notation];
    return (
      builtIn ?? {
        kind: "data type",
        name,
        notation,
        arity,
        constructors: declared[at],
        span: isMaybe ? PRELUDE_SPAN : undefined,
      }
    );
  });
  const read = (type: WireType): Type => {
    if (typeof type === "string") return { kind: type };
    if (typeof type === "number") return { kind: "variable", id: type };
    return { kind: "data", data: dataTypes[type.data], args: type.args.map(read) };
  };
  for (const [at, { constructors }] of table.entries()) {
    for (const [index, { name, labels, fields }] of constructors.entries())
      declared[at].push({
        kind: "constructor",
        name,
        labels,
        index,
        data: dataTypes[at],
        fields: fields.map(read),
        span: undefined,
      });
  }
  return { dataTypes, read };
}
