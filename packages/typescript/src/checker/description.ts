// What the steps of reading a type hand to each other.
import type { APIRequestGenerator, NodeHandle, Type } from "typescript/sync";
import type { Ref, TypeNode } from "../schema.js";
import type { RefusalReason } from "./problems.js";
import type { Maker } from "./using/makers.js";

/** Work that asks TypeScript. Many run side by side, so that their questions share a round trip. */
export type Asking<T> = APIRequestGenerator<T>;

/** The type parameters whose arguments pun may choose. One with no type here stands for all of its constraint. */
export type Bindings = ReadonlyMap<Type, Type | undefined>;

/** These are the types that members of `using` may make. "named" leaves out such types as `string` and `Date[]`. */
export type Reach = "everything" | "named" | "classes" | "nothing";

/** A type inside another. */
export interface InnerType {
  readonly type: Type;
  /** What it adds to a path, such as `.customer`. */
  readonly step: string;
  /** Where it may have been written. */
  readonly declaration?: NodeHandle;
  /** Then `undefined` is left out of it. */
  readonly isOptional?: boolean;
  /** The name of the branded type that it is the core of. */
  readonly brand?: string;
  /** Other types that each value must have as well. */
  readonly also?: readonly Type[];
  /** If missing, those of the type that it is inside. */
  readonly bindings?: Bindings;
  /** For what TypeScript has no type for, such as a list of arguments. `type` is then only where it came from. */
  readonly level?: Level;
  /** If this is missing, it is that of the type that it is inside. */
  readonly reach?: Reach;
  /** Its level is a call of this member of `using`. */
  readonly maker?: Maker;
}

/** One level of a type. Each `Ref` in the node is an index into `parts`. */
export interface Level {
  readonly node: TypeNode;
  readonly parts: readonly InnerType[];
  /** It is marked as `Ints`, which holds for all that is inside it. */
  readonly hasInts?: boolean;
  readonly brand?: string;
}

export type Description = Level | RefusalReason;

export const leaf = (node: TypeNode): Level => ({ node, parts: [] });

/** Until a graph is tidied, a union may have one member, or none for `never`. */
export const anyOf = (parts: readonly InnerType[]): Level => ({
  node: { kind: "union", members: parts.map((_, i) => i) },
  parts,
});

export const unionOf = (types: readonly Type[], isOptional = false): Level =>
  anyOf(types.map((type) => ({ type, step: "", isOptional })));

export function mapRefs(node: TypeNode, to: (ref: Ref) => Ref): TypeNode {
  const each = <T extends { readonly type: Ref }>(items: readonly T[]): T[] =>
    items.map((item) => ({ ...item, type: to(item.type) }));
  switch (node.kind) {
    case "template":
      return { ...node, holes: node.holes.map((hole) => to(hole)) };
    case "cased":
      return { ...node, of: to(node.of) };
    case "union":
      return { ...node, members: node.members.map((member) => to(member)) };
    case "array":
    case "set":
      return { ...node, element: to(node.element) };
    case "tuple":
      return { ...node, elements: each(node.elements) };
    case "object": {
      const fields = each(node.fields);
      const indexes = node.indexes.map(({ key, value, except }) => ({
        key: to(key),
        value: to(value),
        ...(except && { except: except.map((one) => to(one)) }),
      }));
      return { ...node, fields, indexes };
    }
    case "map":
      return { ...node, key: to(node.key), value: to(node.value) };
    case "function":
      return { ...node, parameters: each(node.parameters), result: to(node.result) };
    case "promise":
      return { ...node, value: to(node.value) };
    case "made":
    case "entries":
    case "joined":
      return { ...node, input: to(node.input) };
    default:
      return node;
  }
}
