// The values of `unknown`, `{}` and `object`.
import type { Ref, TypeNode } from "../schema.js";

/** Where each of the three is, from the first of the nodes. */
export const WIDE = { all: 0, defined: 13, objects: 14 } as const;

/** The nodes of a type that is any of the others, to be put at `self` and after it. */
export function anything(self: Ref): TypeNode[] {
  const members: TypeNode[] = [
    { kind: "undefined" },
    { kind: "literal", value: null },
    { kind: "boolean" },
    { kind: "number" },
    { kind: "string" },
    { kind: "bigint" },
    { kind: "array", element: self },
    { kind: "object", fields: [], indexes: [{ key: self + 5, value: self }] },
    { kind: "date" },
    { kind: "set", element: self },
    { kind: "map", key: self, value: self },
    { kind: "binary", name: "Uint8Array" },
  ];
  const refs = members.map((_, at) => self + 1 + at);
  const [array, object, ...builtIn] = refs.slice(6);
  return [
    { kind: "union", members: refs },
    ...members,
    { kind: "union", members: refs.slice(2) },
    { kind: "union", members: [object, array, ...builtIn] },
  ];
}
