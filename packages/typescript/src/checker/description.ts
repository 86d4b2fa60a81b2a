// What the steps of reading a type hand to each other.
import type { APIRequestGenerator, NodeHandle, Type } from "typescript/sync";
import type { Ref, TypeNode } from "../schema.js";
import type { RefusalReason } from "./problems.js";

/** Work that asks TypeScript. Many run side by side, so that their questions share a round trip. */
export type Asking<T> = APIRequestGenerator<T>;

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
export const unionOf = (types: readonly Type[], isOptional = false): Level => ({
  node: { kind: "union", members: types.map((_, i) => i) },
  parts: types.map((type) => ({ type, step: "", isOptional })),
});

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
      const indexes = node.indexes.map(({ key, value }) => ({ key: to(key), value: to(value) }));
      return { ...node, fields, indexes };
    }
    case "map":
      return { ...node, key: to(node.key), value: to(node.value) };
    case "function":
      return { ...node, parameters: each(node.parameters), result: to(node.result) };
    case "promise":
      return { ...node, value: to(node.value) };
    default:
      return node;
  }
}
