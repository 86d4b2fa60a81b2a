// The types of a property's parameters, as data that survives JSON. They form a graph, which may have cycles.
import type { Service } from "./services.js";

export type { Guard, Service, Source } from "./services.js";

/** An index into `Schema.types`. */
export type Ref = number;

/** Every type in a schema has a finite value, and every `Ref` is in range. */
export interface Schema {
  readonly parameters: readonly Parameter[];
  readonly types: readonly TypeNode[];
  /** There is one for each `T` of a `Call<T>`. */
  readonly services?: readonly Service[];
  /** Where the values may not be those that the user meant. Each is whole sentences, with a remedy. */
  readonly warnings?: readonly string[];
  /** These long literals of the test file may be samples of the text that its code reads. */
  readonly samples?: readonly string[];
  /** The options may have a `using`, but their type names none of its members. */
  readonly isUsingUnread?: true;
}

export interface Parameter {
  /** A destructured parameter is named by the text of its pattern. */
  readonly name: string;
  /** For an optional parameter, this is without the `undefined` that `?` adds. For a rest, all of its arguments. */
  readonly type: Ref;
  readonly optional?: true;
  readonly rest?: true;
  /** Parameters whose types depend on each other are drawn together, as a rest. These are the ones that it stands for. */
  readonly standsFor?: readonly Pick<Parameter, "name" | "rest">[];
}

/** `brand` is the name of a branded type. Its values are made without whatever check the brand stands for. */
export type TypeNode = Structure & { readonly brand?: string };

type Structure =
  | { readonly kind: "literal"; readonly value: string | number | boolean | null }
  /** `value` is in decimal, with a sign if negative. */
  | { readonly kind: "bigintLiteral"; readonly value: string }
  | { readonly kind: "undefined" }
  | { readonly kind: "boolean" }
  | { readonly kind: "number"; readonly range?: Bounds<number> }
  /** The bounds may be any safe integers. Without them, it is within 32 bits. */
  | { readonly kind: "int"; readonly range?: Bounds<number> }
  | { readonly kind: "anyNumber" }
  /** The bounds are in decimal. */
  | { readonly kind: "bigint"; readonly range?: Bounds<string> }
  /** The size is in UTF-16 units, as are those of the next two. */
  | { readonly kind: "string"; readonly size?: Size }
  /** A string that matches as a whole, under the `u` flag. */
  | { readonly kind: "matching"; readonly pattern: string; readonly size?: Size }
  | { readonly kind: "format"; readonly name: FormatName; readonly size?: Size }
  | { readonly kind: "date" }
  /** `only` is `"defined"` for `{}`, and `"objects"` for `object`. */
  | { readonly kind: "unknown"; readonly only?: "defined" | "objects" }
  /** There is one more text than holes. A hole is a string, number, int, bigint, template or cased type. */
  | { readonly kind: "template"; readonly texts: readonly string[]; readonly holes: readonly Ref[] }
  /** `Uppercase<string>` and its kin. `of` is a string, template or cased type. */
  | { readonly kind: "cased"; readonly casing: Casing; readonly of: Ref }
  /** Two members or more, none itself a union. The first is the simplest, though it may be recursive. */
  | { readonly kind: "union"; readonly members: readonly Ref[] }
  | { readonly kind: "array"; readonly element: Ref; readonly size?: Size }
  | { readonly kind: "tuple"; readonly elements: readonly TupleElement[] }
  | {
      readonly kind: "object";
      readonly fields: readonly Field[];
      readonly indexes: readonly IndexSignature[];
      /** Only a record has a size. That is an object with one index signature, and no optional field. */
      readonly size?: Size;
    }
  | { readonly kind: "map"; readonly key: Ref; readonly value: Ref; readonly size?: Size }
  /** This is a record whose keys a member of `using` makes. Its input is a map. */
  | { readonly kind: "entries"; readonly input: Ref }
  /** This is a template with a hole that a member of `using` makes. Its input is a tuple of the holes. */
  | { readonly kind: "joined"; readonly texts: readonly string[]; readonly input: Ref }
  | { readonly kind: "set"; readonly element: Ref; readonly size?: Size }
  /** It cannot be drawn, but stands in the arguments of a `Call`, within something that a method returns. */
  | { readonly kind: "result"; readonly refusal: Refusal }
  /** A collection of `never`. */
  | { readonly kind: "empty"; readonly name: "Map" | "Set" }
  | { readonly kind: "binary"; readonly name: BinaryName; readonly size?: Size }
  /** A parameter whose type cannot be drawn is `unknown` here, since a function only receives it. */
  | { readonly kind: "function"; readonly parameters: readonly Parameter[]; readonly result: Ref }
  | { readonly kind: "promise"; readonly value: Ref }
  | { readonly kind: "standard"; readonly name: StandardClass }
  | Made;

/** A member of the option `using` makes this type. */
export interface Made {
  readonly kind: "made";
  readonly by: MakerKind;
  /** These keys lead from the option to the member. A class's static method has two. */
  readonly member: readonly string[];
  /** This is what the test file calls it, such as `Money.of`. */
  readonly name: string;
  /** This is the input of a schema. For any other member, it is a tuple of arguments. */
  readonly input: Ref;
  /** Without these, such a result discards the input. */
  readonly mayBeNull?: true;
  readonly mayBeUndefined?: true;
  /** The type asks for more than the member promises. A value must keep all the limits in one of these lists. */
  readonly limits?: readonly (readonly Limit[])[];
}

/** This is a narrower type, with its arguments as text. */
export interface Limit {
  readonly name: "Int" | "Between" | "Sized" | "Matching" | "Format";
  readonly values: readonly string[];
}

export type MakerKind = "class" | "function" | "schema" | "arbitrary" | "arbitraryFunction";

/** These classes need no member of `using`. */
export const STANDARD_CLASSES = [
  "URL",
  "URLSearchParams",
  "RegExp",
  "Error",
  "AggregateError",
  "EvalError",
  "RangeError",
  "ReferenceError",
  "SyntaxError",
  "TypeError",
  "URIError",
] as const;

export type StandardClass = (typeof STANDARD_CLASSES)[number];

/** Both bounds are finite and included, and the first is not above the second. */
export type Bounds<T> = readonly [min: T, max: T];

/** The least and the greatest length or count. Without the second, there is no limit. */
export type Size = readonly [min: number, max?: number | null];

export const FORMAT_NAMES = [
  "uuid",
  "email",
  "uri",
  "hostname",
  "ipv4",
  "ipv6",
  "date",
  "date-time",
  "json",
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

export type Casing = "Uppercase" | "Lowercase" | "Capitalize" | "Uncapitalize";

/**
 * A tuple is required elements, then optional ones, then at most one rest. Required elements may follow the rest if
 * none is optional. The type of a rest is that of each of its elements.
 */
export interface TupleElement {
  readonly type: Ref;
  readonly optional?: true;
  /** The optional element may be `undefined` where a later one has a value. */
  readonly skippable?: true;
  readonly rest?: true;
  /** It stands in the place of a rest, and its type is that of all those elements together. */
  readonly spread?: true;
}

export interface Field {
  readonly name: string;
  /** For an optional field, this is without `undefined`. */
  readonly type: Ref;
  readonly optional?: true;
}

/** A key must not be the name of one of the object's fields. */
export interface IndexSignature {
  /** A string, number, int, template or cased type. */
  readonly key: Ref;
  readonly value: Ref;
  /** A key must fit none of these, since another signature asks more of its value. */
  readonly except?: readonly Ref[];
}

export const BINARY_NAMES = [
  "Int8Array",
  "Uint8Array",
  "Uint8ClampedArray",
  "Int16Array",
  "Uint16Array",
  "Int32Array",
  "Uint32Array",
  "Float32Array",
  "Float64Array",
  "BigInt64Array",
  "BigUint64Array",
  "Buffer",
  "ArrayBuffer",
] as const;

export type BinaryName = (typeof BINARY_NAMES)[number];

/** Why a property's inputs cannot be drawn. It reads as `${path} ${problem}. ${remedy}` */
export interface Refusal {
  /** Such as `order.customer`. */
  readonly path: string;
  /** Such as `is the class Customer, which pun cannot construct`. */
  readonly problem: string;
  /** Whole sentences. */
  readonly remedy: string;
}

export function isRefusal(result: Schema | Refusal): result is Refusal {
  return "problem" in result;
}
