import type { Source, Span } from "./source.js";

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;

export interface Name {
  /** In Unicode's composed form. */
  readonly text: string;
  readonly span: Span;
}

/** A parameter that is written as a pattern has the name `_`. */
export interface FunctionParameter extends Name {
  readonly pattern?: Pattern;
}

/** `written` is the literal's own spelling, without a sign, where that is not how its value prints. */
export type Literal =
  | Node<"float", { value: number; written?: string }>
  /** One code point. */
  | Node<"character", { value: string; written?: string }>
  | Node<"string", { value: string; written?: string }>;

/** `label: value`. In the short form, `{ label }`, the value is a variable in the label's own place. */
export interface Entry<Part> {
  readonly label: Name;
  readonly value: Part;
  readonly span: Span;
}

/** The binary operators, a row per level of precedence, loosest first. */
export const PRECEDENCE = [
  ["==>"],
  ["||"],
  ["&&"],
  ["==", "!="],
  ["<=", ">", "<", ">="],
  ["::", "++"],
  ["+", "-"],
  ["*", "/", "%"],
] as const;

export type Operator = (typeof PRECEDENCE)[number][number];

/**
 * What reads as a sequence is stored as one: operator chains, `else if` chains, `let` chains and
 * arguments. So the depth of the tree is the nesting that a reader sees. Parentheses leave no node,
 * and widen the span of what they hold.
 */
export type Term =
  | Literal
  | Node<"integer", { value: bigint }>
  | Node<"boolean", { value: boolean }>
  | Node<"unit">
  | Node<"variable", { name: string }>
  | Node<"tuple", { items: readonly Term[] }>
  | Node<"list", { items: readonly Term[] }>
  | Node<"leaf">
  /** The fields are the left subtree, the key, the value and the right subtree. */
  | Node<"node", { fields: readonly Term[] }>
  | Node<"construct", { name: Name; fields: readonly Term[] }>
  /** With a `tag` it is a constructor with named fields, and with a `base` a copy of that with changes. */
  | Node<"record", { tag?: Name; base?: Term; entries: readonly Entry<Term>[] }>
  | Node<"select", { subject: Term; labels: readonly Name[] }>
  | Node<"annotated", { term: Term; type: TypeExpression }>
  /** An operator in parentheses. */
  | Node<"section", { operator: Operator }>
  | Node<"lambda", { parameters: readonly FunctionParameter[]; body: Term }>
  | Node<"apply", { callee: Term; args: readonly Term[] }>
  | Node<"let", { bindings: readonly Binding[]; body: Term }>
  | Node<"rec", { name: Name; body: Term }>
  | Node<"if", { branches: readonly Branch[]; otherwise: Term }>
  | Node<"case", { subject: Term; arms: readonly Arm[] }>
  /** Never of a literal: `-1` is an integer. */
  | Node<"negate", { operand: Term }>
  /** Operators of one level of precedence, with one more operand than operators. */
  | Node<"operators", { operators: readonly Operator[]; operands: readonly Term[] }>;

export type TermOf<Kind extends Term["kind"]> = Extract<Term, { kind: Kind }>;

/** `let pattern = value in`. With parameters, the pattern is a variable, which the value can call. */
export interface Binding {
  readonly pattern: Pattern;
  readonly parameters: readonly FunctionParameter[];
  readonly value: Term;
  readonly span: Span;
}

export interface Branch {
  readonly condition: Term;
  readonly result: Term;
  readonly span: Span;
}

export interface Arm {
  readonly pattern: Pattern;
  readonly guard?: Term;
  readonly body: Term;
  readonly span: Span;
}

export type Pattern =
  | Literal
  | Node<"wildcard">
  | Node<"variable", { name: string }>
  | Node<"integer", { value: bigint }>
  | Node<"boolean", { value: boolean }>
  | Node<"unit">
  | Node<"tuple", { items: readonly Pattern[] }>
  | Node<"list", { items: readonly Pattern[] }>
  | Node<"cons", { head: Pattern; tail: Pattern }>
  | Node<"leaf">
  | Node<"node", { fields: readonly Pattern[] }>
  | Node<"construct", { name: Name; fields: readonly Pattern[] }>
  | Node<"record", { tag?: Name; entries: readonly Entry<Pattern>[] }>
  | Node<"annotated", { pattern: Pattern; type: TypeExpression }>;

/** A type as written. `named` covers built-in types, data types and type variables alike. */
export type TypeExpression =
  | Node<"named", { name: Name; args: readonly TypeExpression[] }>
  | Node<"blank", { label: string }>
  | Node<"tuple", { items: readonly TypeExpression[] }>
  | Node<"function", { from: TypeExpression; to: TypeExpression }>;

export interface ConstructorDeclaration {
  readonly name: Name;
  readonly fields: readonly TypeExpression[];
  /** One for each field, if the fields have names. */
  readonly labels?: readonly Name[];
  readonly span: Span;
}

export interface PropertyParameter {
  readonly name: Name;
  readonly annotation: TypeExpression | undefined;
  readonly span: Span;
}

/** `exported as name : type`. Without `as`, the two names are one word. */
export interface ImportedName {
  readonly exported: Name;
  readonly name: Name;
  readonly type: TypeExpression;
  readonly span: Span;
}

export type Declaration =
  | Node<"signature", { name: Name; type: TypeExpression }>
  | Node<"definition", { name: Name; parameters: readonly FunctionParameter[]; body: Term }>
  /** A `record` has one constructor, which is not written and has the type's name. */
  | Node<
      "data",
      {
        name: Name;
        parameters: readonly Name[];
        constructors: readonly ConstructorDeclaration[];
        record?: true;
      }
    >
  | Node<"alias", { name: Name; parameters: readonly Name[]; type: TypeExpression }>
  | Node<"property", { name: Name; parameters: readonly PropertyParameter[]; body: Term }>
  | Node<"import", { path: string }>
  /** An import of JavaScript or TypeScript. */
  | Node<"foreign", { path: Name; names: readonly ImportedName[] }>
  /** Did not parse. It may have defined these names, so their uses are no further errors. */
  | Node<"broken", { names: readonly string[] }>;

export type DeclarationOf<Kind extends Declaration["kind"]> = Extract<Declaration, { kind: Kind }>;

export interface Module {
  readonly source: Source;
  readonly declarations: readonly Declaration[];
  /** Each runs from its `//` to the end of its line. */
  readonly comments: readonly Span[];
}
