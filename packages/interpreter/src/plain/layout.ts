// The one table of how pun's types look as plain JavaScript data. Both directions and the TypeScript types read it.
import type { Constructor, DataType, Type } from "@pun-lang/types";
import { isFromPrelude, isString, type Mapping } from "@pun-lang/types/internal";

export type Form =
  /** A number in the safe range, and a bigint outside it. */
  | "integer"
  /** A number. A bigint is accepted on the way into pun. */
  | "number"
  /** `undefined`, or the value. `null` is accepted on the way into pun. */
  | "optional"
  /** The constructor's name. */
  | "name"
  /** An empty array. Anything is accepted on the way into pun. */
  | "void"
  | "boolean"
  | "float"
  | "character"
  | "string"
  /** An array. */
  | "list"
  | "tuple"
  /** `null`, or an object with the keys in `NODE_KEYS`. */
  | "tree"
  /** An object with the record's fields. */
  | "record"
  /** An object with a `tag`, and beside it the named fields or an array of `fields`. */
  | "variant";

/** The properties of a `bst` node, in the order of its fields. */
export const NODE_KEYS = ["left", "key", "value", "right"] as const;

/** A type variable stands for `integer`. The type must hold no function. */
export function formOf(type: Type, mapping: Mapping): Form {
  const native = mapping === "native";
  if (type.kind !== "data") return type.kind === "boolean" ? "boolean" : native ? "number" : "integer";
  if (isString(type)) return "string";
  const { notation, constructors, arity } = type.data;
  if (native && notation === "tuple" && arity === 0) return "void";
  if (notation !== "declared") return notation;
  if (native && isFromPrelude(type, "Maybe")) return "optional";
  return native && constructors.every(({ fields }) => fields.length === 0) ? "name" : "variant";
}

/** A type with its form. The layouts of its parts are made when first needed, and there is one for each type. */
export class Layout {
  readonly form: Form;
  private readonly fields: (readonly Layout[] | undefined)[] = [];

  constructor(
    readonly type: Type,
    readonly args: readonly Layout[],
    private readonly layouts: Layouts,
    readonly id: number,
  ) {
    this.form = formOf(type, layouts.mapping);
  }

  get constructors(): readonly Constructor[] {
    return this.type.kind === "data" ? this.type.data.constructors : [];
  }

  fieldsOf({ index, fields }: Constructor): readonly Layout[] {
    this.fields[index] ??= fields.map((field) => this.layouts.of(field, this.args));
    return this.fields[index];
  }
}

class Layouts {
  private readonly known = new Map<DataType | string, Map<string, Layout>>();
  private count = 0;

  constructor(readonly mapping: Mapping) {}

  of(type: Type, parameters: readonly Layout[]): Layout {
    if (type.kind === "variable") return parameters[type.id] ?? this.of({ kind: "integer" }, []);
    const args = type.kind === "data" ? type.args.map((arg) => this.of(arg, parameters)) : [];
    const head = type.kind === "data" ? type.data : type.kind;
    const byArgs = this.known.get(head) ?? new Map<string, Layout>();
    const key = args.map(({ id }) => id).join();
    const ground = type.kind === "data" ? { ...type, args: args.map((arg) => arg.type) } : type;
    const layout = byArgs.get(key) ?? new Layout(ground, args, this, this.count++);
    this.known.set(head, byArgs.set(key, layout));
    return layout;
  }
}

export const layoutOf = (type: Type, mapping: Mapping): Layout => new Layouts(mapping).of(type, []);
