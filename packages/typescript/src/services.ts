// What a schema says of each `T` in a `Call<T>`: what its methods return, and which arguments may be one of those results.
import type { Ref, TypeNode } from "./schema.js";

export interface Service {
  /** This is the name of `T`, if it has one. */
  readonly name?: string;
  readonly methods: readonly Method[];
  readonly sources: readonly Source[];
  readonly takers: readonly Taker[];
}

export interface Method {
  readonly name: string;
  /** This is the type of its `{ method, args }`. */
  readonly type: Ref;
  readonly parameters: readonly string[];
}

/** A source is a place in a method's awaited result. */
export interface Source {
  readonly method: string;
  /** This is what the result itself must be. */
  readonly guard: Guard;
  readonly steps: readonly Step[];
}

export interface Step {
  /** This is the name of a field or the index in a tuple. Without it, the step leads to any item of an array. */
  readonly key?: string | number;
  readonly guard: Guard;
}

/** A guard tells the value of one member of a union from those of the others. */
export interface Guard {
  readonly is: "string" | "number" | "bigint" | "symbol" | "function" | "array" | "object";
  /** These fields have a literal type. */
  readonly tags?: readonly (readonly [key: string, value: string | number | boolean])[];
  /** These fields are required, and some other member lacks them. */
  readonly keys?: readonly string[];
}

/** A taker is a type within the arguments, to which some sources are assignable. */
export interface Taker {
  readonly type: Ref;
  /** These are indexes into the service's sources. */
  readonly sources: readonly number[];
  /** No drawn value can stand for it. */
  readonly isOnlyReturned?: true;
}

/** Gives the type of `args`, if the node has the form of a call. */
export const argumentsIn = (node: TypeNode): Ref | undefined =>
  node.kind === "object" && node.fields.length === 2
    ? node.fields.find(({ name }) => name === "args")?.type
    : undefined;

/** Gives the parts of a type that a result may take the place of. */
export function partsIn(node: TypeNode): readonly Ref[] {
  if (node.kind === "union") return node.members;
  if (node.kind === "array") return [node.element];
  const parts = node.kind === "object" ? node.fields : node.kind === "tuple" ? node.elements : [];
  return parts.map(({ type }) => type);
}

/** TypeScript takes any `string` or `number` for one of these, so only its codec can tell whether a result is one. */
export const isNarrow = (node: TypeNode): boolean =>
  ["int", "matching", "format"].includes(node.kind) || "range" in node || "size" in node;
