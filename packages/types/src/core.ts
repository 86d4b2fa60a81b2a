// The small language that evaluation and the search for inputs work on. It has no names to look up.
import type { Name, Span } from "@pun-lang/syntax";
import type { Constructor, Type } from "./type.js";

/** An argument, an operand or a subject has a `type` if that mentions `Char`: so an empty string prints as one. */
type Form<Kind extends string, Fields> = Readonly<{ kind: Kind; span: Span; type?: Type } & Fields>;

/** Each binding is its own object, so two variables with one name are never confused. */
export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly span: Span;
}

export interface Definition {
  readonly kind: "definition";
  readonly name: string;
  /** Of its name. */
  readonly span: Span;
  readonly type: Type;
  /** A lambda, if the definition has parameters. */
  readonly body: Core;
}

/** An export of a JavaScript module, under a type. */
export interface Foreign {
  /** The module's path, as written, in the file that imports it. */
  readonly module: Name;
  readonly exported: Name;
  /** In pun. */
  readonly name: string;
  /** Absent for a constant. A function of `unit` has none. */
  readonly parameters: readonly Type[] | undefined;
  readonly result: Type;
}

export type Arithmetic = "+" | "-" | "*" | "/" | "%";
export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** What a comparison's type tells about its operands. `floats` and `strings` are only ordered, and `anything` may hold a function. */
export type Compared = "integers" | "booleans" | "characters" | "floats" | "strings" | "data" | "anything";

/** What pun cannot define in itself. The operators, `negate` and the last three take floats. */
export type Primitive = "+" | "-" | "*" | "/" | "negate" | "chr" | "to-float" | "floor" | "round" | "sqrt";

export type Core =
  | Form<"literal", { value: bigint | boolean }>
  /** A literal that stands for a constructed value, however large. */
  | Form<"constant", { of: "character" | "string"; value: string } | { of: "float"; value: number }>
  | Form<"local", { variable: Variable }>
  | Form<"global", { definition: Definition }>
  | Form<"construct", { tag: Constructor; fields: readonly Core[] }>
  /** Of a type that has no other constructor. */
  | Form<"field", { subject: Core; tag: Constructor; index: number }>
  | Form<"primitive", { operation: Primitive; args: readonly Core[] }>
  | Form<"foreign", { target: Foreign; args: readonly Core[] }>
  | Form<"lambda", { parameters: readonly Variable[]; body: Core }>
  | Form<"apply", { callee: Core; args: readonly Core[] }>
  | Form<"let", { bindings: readonly CoreBinding[]; body: Core }>
  | Form<"rec", { variable: Variable; body: Core }>
  | Form<"if", { branches: readonly { readonly condition: Core; readonly result: Core }[]; otherwise: Core }>
  | Form<"case", { subject: Core; arms: readonly CoreArm[] }>
  | Form<"arithmetic", { operator: Arithmetic; left: Core; right: Core }>
  | Form<"compare", { operator: Comparison; left: Core; right: Core; of: Compared }>;

export type CoreOf<Kind extends Core["kind"]> = Extract<Core, { kind: Kind }>;

export interface CoreBinding {
  readonly variable: Variable;
  readonly value: Core;
}

export interface CoreArm {
  readonly pattern: CorePattern;
  readonly guard?: Core | undefined;
  readonly body: Core;
  /** Of its pattern. */
  readonly span: Span;
}

export type CorePattern =
  | { readonly kind: "any"; readonly variable: Variable | undefined }
  | { readonly kind: "literal"; readonly value: bigint | boolean }
  | { readonly kind: "construct"; readonly tag: Constructor; readonly fields: readonly CorePattern[] };

export function partsOf(core: Core): readonly Core[] {
  switch (core.kind) {
    case "literal":
    case "constant":
    case "local":
    case "global":
      return [];
    case "field":
      return [core.subject];
    case "primitive":
    case "foreign":
      return core.args;
    case "construct":
      return core.fields;
    case "lambda":
    case "rec":
      return [core.body];
    case "apply":
      return [core.callee, ...core.args];
    case "let":
      return [...core.bindings.map(({ value }) => value), core.body];
    case "if":
      return [...core.branches.flatMap(({ condition, result }) => [condition, result]), core.otherwise];
    case "case":
      return [core.subject, ...core.arms.flatMap(({ guard, body }) => (guard ? [guard, body] : [body]))];
    case "arithmetic":
    case "compare":
      return [core.left, core.right];
  }
}

/** Every part of the terms, and of each definition that they use, however indirectly. */
export function reachableFrom(roots: readonly Core[]): Core[] {
  const seen = new Set<Definition>();
  const parts = [...roots];
  for (const part of parts) {
    for (const inner of partsOf(part)) parts.push(inner);
    if (part.kind !== "global" || seen.has(part.definition)) continue;
    seen.add(part.definition);
    parts.push(part.definition.body);
  }
  return parts;
}

export const callsJavaScript = (core: Core): boolean =>
  reachableFrom([core]).some(({ kind }) => kind === "foreign");
