import {
  type ConstructorDeclaration,
  type Declaration,
  type FunctionParameter,
  type ImportedName,
  type Entry as Labelled,
  type Literal,
  type Name,
  type Operator,
  type Pattern,
  PRECEDENCE,
  type PropertyParameter,
  type Term,
  type TypeExpression,
} from "../ast.js";
import { join, type Span } from "../source.js";
import { type Chain, fold, type Link, type Operand } from "./chain.js";
import { FIELD_DOT } from "./context.js";
import { END_OF_CASE } from "./layout.js";
import type { Token } from "./lexer.js";
import { literalOf } from "./literals.js";
import { many, Nonterminal, type Snoc, separated, toArray } from "./rules.js";

/** The token after the last one of a declaration, or of a lone term or type. */
export const END = "end";

const over = (first: { span: Span }, last: { span: Span }): Span => join(first.span, last.span);
const nameOf = ({ text, span }: Token): Name => ({ text, span });
const integerOf = (token: Token): bigint => BigInt(token.text.replace("~", "-"));

/** Parentheses around one item only widen its span. */
function parenthesised<T extends { span: Span }>(
  items: T[],
  span: Span,
): T | { kind: "tuple"; items: T[]; span: Span } {
  return items.length === 1 ? { ...items[0], span } : { kind: "tuple", items, span };
}

const name = new Nonterminal<Name>("name");
const names = many(name);
name.is(["name"], nameOf);

/** What stands between braces. A comma may follow the last item. */
function inBraces<T>(item: Nonterminal<T>): Nonterminal<{ items: T[]; span: Span }> {
  const rest = new Nonterminal<{ items: T[]; span: Span }>(`${item.name} and }`);
  const items = separated(item, ",");
  rest.is([items, "}"], (list, { span }) => ({ items: toArray(list), span }));
  rest.is([items, ",", "}"], (list, _, { span }) => ({ items: toArray(list), span }));
  return rest;
}

// Types

const typeAtom = new Nonterminal<TypeExpression>("type atom");
const typeName = new Nonterminal<Name>("type name");
const appliedType = new Nonterminal<TypeExpression>("applied type");
const type = separated(appliedType, "->");
const types = separated(type, ",");

function foldType(parts: Snoc<TypeExpression>): TypeExpression {
  return toArray(parts).reduceRight((to, from) => ({ kind: "function", from, to, span: over(from, to) }));
}

for (const word of ["name", "capital", "unit"]) typeName.is([word], nameOf);
typeAtom.is([typeName], (name) => ({ kind: "named", name, args: [], span: name.span }));
typeAtom.is(["integer"], ({ text, span }) => ({ kind: "blank", label: text, span }));
typeAtom.is(["(", ")"], (open, close) => {
  const span = over(open, close);
  return { kind: "named", name: { text: "unit", span }, args: [], span };
});
typeAtom.is(["(", types, ")"], (open, items, close) =>
  parenthesised(toArray(items).map(foldType), over(open, close)),
);
appliedType.is([typeAtom], (same) => same);
appliedType.is([typeName, many(typeAtom), typeAtom], (name, before, last) => ({
  kind: "named",
  name,
  args: toArray({ before, last }),
  span: over(name, last),
}));

// Patterns

const patternAtom = new Nonterminal<Pattern>("pattern atom");
const bracketedPattern = new Nonterminal<Pattern>("bracketed pattern");
const pattern = separated(patternAtom, "::");

function foldPattern(parts: Snoc<Pattern>): Pattern {
  return toArray(parts).reduceRight((tail, head) => ({ kind: "cons", head, tail, span: over(head, tail) }));
}

function variablePattern({ text, span }: Name): Pattern {
  return text === "_" ? { kind: "wildcard", span } : { kind: "variable", name: text, span };
}

patternAtom.is(["-", "integer"], (minus, digits) => ({
  kind: "integer",
  value: -integerOf(digits),
  span: over(minus, digits),
}));

patternAtom.is(["-", "float"], (minus, digits) => {
  const literal = literalOf(digits);
  return { ...literal, kind: "float", value: -literal.value, span: over(minus, digits) };
});
patternAtom.is([bracketedPattern], (same) => same);
patternAtom.is(["capital", "fields{", "}"], (tag, _, close) => ({
  kind: "record",
  tag: nameOf(tag),
  entries: [],
  span: over(tag, close),
}));
bracketedPattern.is(["(", pattern, ":", type, ")"], (open, parts, _, written, close) => ({
  kind: "annotated",
  pattern: foldPattern(parts),
  type: foldType(written),
  span: over(open, close),
}));

const parameter = new Nonterminal<FunctionParameter>("parameter");
const parameters = many(parameter);
parameter.is(["name"], nameOf);
parameter.is([bracketedPattern], (pattern) => ({ text: "_", span: pattern.span, pattern }));

// Terms

const primary = new Nonterminal<Term>("primary");
const atom = new Nonterminal<Term>("atom");
const application = new Nonterminal<Operand>("application");
const operand = new Nonterminal<Operand>("operand");
const operator = new Nonterminal<Operator>("operator");
const link = new Nonterminal<Link>("link");
const term = new Nonterminal<Chain>("term");
const arm = new Nonterminal<{ start: Token; pattern: Pattern; guard?: Chain; body: Chain }>("arm");

/** The forms that patterns and terms have in common. */
type Data<T> = { readonly span: Span } & (
  | Literal
  | { kind: "record"; tag?: Name; entries: Labelled<T>[] }
  | { kind: "integer"; value: bigint }
  | { kind: "boolean"; value: boolean }
  | { kind: "unit" | "leaf" }
  | { kind: "tuple" | "list"; items: T[] }
  | { kind: "node"; fields: T[] }
  | { kind: "construct"; name: Name; fields: T[] }
);

/**
 * `bracketed` gets the forms that start with a bracket, and `part` the others. An `argument` is a part of a node.
 * Gives the rule for entries and their closing brace.
 */
function dataRules<T extends { span: Span }, Item>(
  { part, bracketed, argument }: Record<"part" | "bracketed" | "argument", Nonterminal<T>>,
  item: Nonterminal<Item>,
  finish: (item: Item) => T,
  variable: (name: Name) => T,
): Nonterminal<{ items: Labelled<T>[]; span: Span }> {
  const head = new Nonterminal<T | Data<T>>(part.name);
  const enclosed = new Nonterminal<T | Data<T>>(bracketed.name);
  const items = separated(item, ",");
  const all = (list: Snoc<Item>): T[] => toArray(list).map(finish);
  const entry = new Nonterminal<Labelled<T>>(`${part.name} entry`);
  const entries = inBraces(entry);
  entry.is(["label"], (label) => ({
    label: nameOf(label),
    value: variable(nameOf(label)),
    span: label.span,
  }));
  entry.is(["label", ":", item], (label, _, parts) => {
    const value = finish(parts);
    return { label: nameOf(label), value, span: over(label, value) };
  });
  enclosed.is(["{", entries], (open, rest) => ({
    kind: "record",
    entries: rest.items,
    span: over(open, rest),
  }));
  head.is(["capital", "fields{", entries], (tag, _, rest) => ({
    kind: "record",
    tag: nameOf(tag),
    entries: rest.items,
    span: over(tag, rest),
  }));
  head.is(["name"], (token) => variable(nameOf(token)));
  for (const literal of ["float", "character", "string"]) head.is([literal], literalOf);
  head.is(["integer"], (token) => ({ kind: "integer", value: integerOf(token), span: token.span }));
  head.is(["true"], ({ span }) => ({ kind: "boolean", value: true, span }));
  head.is(["false"], ({ span }) => ({ kind: "boolean", value: false, span }));
  head.is(["unit"], ({ span }) => ({ kind: "unit", span }));
  enclosed.is(["(", ")"], (open, close) => ({ kind: "unit", span: over(open, close) }));
  enclosed.is(["(", items, ")"], (open, list, close) => parenthesised(all(list), over(open, close)));
  enclosed.is(["[", "]"], (open, close) => ({ kind: "list", items: [], span: over(open, close) }));
  enclosed.is(["[", items, "]"], (open, list, close) => ({
    kind: "list",
    items: all(list),
    span: over(open, close),
  }));
  head.is(["leaf"], ({ span }) => ({ kind: "leaf", span }));
  enclosed.is(
    ["[", "node", argument, argument, argument, argument, "]"],
    (open, _, left, key, value, right, close) => ({
      kind: "node",
      fields: [left, key, value, right],
      span: over(open, close),
    }),
  );
  head.is(["capital"], (name) => ({ kind: "construct", name: nameOf(name), fields: [], span: name.span }));
  head.is(["capital", "fields[", items, "]"], (name, _, list, close) => ({
    kind: "construct",
    name: nameOf(name),
    fields: all(list),
    span: over(name, close),
  }));
  return entries;
}

dataRules(
  { part: patternAtom, bracketed: bracketedPattern, argument: patternAtom },
  pattern,
  foldPattern,
  variablePattern,
);
const changes = dataRules(
  { part: primary, bracketed: primary, argument: atom },
  term,
  fold,
  ({ text, span }): Term => ({ kind: "variable", name: text, span }),
);
primary.is(["{", "...", term, ",", changes], (open, _, base, _comma, rest) => ({
  kind: "record",
  base: fold(base),
  entries: rest.items,
  span: over(open, rest),
}));
primary.is(["(", term, ":", type, ")"], (open, chain, _, written, close) => ({
  kind: "annotated",
  term: fold(chain),
  type: foldType(written),
  span: over(open, close),
}));
primary.is(["(", operator, ")"], (open, operator, close) => ({
  kind: "section",
  operator,
  span: over(open, close),
}));

const selection = new Nonterminal<{ subject: Term; labels: NonNullable<Snoc<Name>> }>("selection");
selection.is([primary, FIELD_DOT, "label"], (subject, _, label) => ({
  subject,
  labels: { before: undefined, last: nameOf(label) },
}));
selection.is([selection, FIELD_DOT, "label"], ({ subject, labels }, _, label) => ({
  subject,
  labels: { before: labels, last: nameOf(label) },
}));
atom.is([primary], (same) => same);
atom.is([selection], ({ subject, labels }) => ({
  kind: "select",
  subject,
  labels: toArray(labels),
  span: over(subject, labels.last),
}));

application.is([atom], (last) => ({ before: undefined, last }));
application.is([application, atom], (before, last) => ({ before, last }));

arm.is([";", pattern, "->", term], (start, parts, _, body) => ({ start, pattern: foldPattern(parts), body }));
arm.is([";", pattern, "if", term, "->", term], (start, parts, _, guard, _arrow, body) => ({
  start,
  pattern: foldPattern(parts),
  guard,
  body,
}));
operand.is([application], (same) => same);
operand.is(["case", term, "of", many(arm), arm, END_OF_CASE], (start, subject, _, before, last, end) => {
  const arms = toArray({ before, last }).map((parts) => {
    const body = fold(parts.body);
    return {
      pattern: parts.pattern,
      ...(parts.guard && { guard: fold(parts.guard) }),
      body,
      span: over(parts.start, body),
    };
  });
  return { before: undefined, last: { kind: "case", subject: fold(subject), arms, span: over(start, end) } };
});

for (const symbol of PRECEDENCE.flat()) operator.is([symbol], () => symbol);
link.is([operand, operator], (operand, operator) => ({ kind: "operand", operand, operator }));
link.is(["-"], ({ span }) => ({ kind: "minus", span }));
link.is(["if", term, "then", term, "else"], (start, condition, _, chain) => {
  const result = fold(chain);
  return { kind: "if", branch: { condition: fold(condition), result, span: over(start, result) } };
});
link.is(["let", pattern, "=", term, "in"], (start, parts, _, value, end) => ({
  kind: "let",
  binding: { pattern: foldPattern(parts), parameters: [], value: fold(value), span: over(start, end) },
}));
link.is(
  ["let", name, parameters, parameter, "=", term, "in"],
  (start, name, before, last, _, value, end) => ({
    kind: "let",
    binding: {
      pattern: variablePattern(name),
      parameters: toArray({ before, last }),
      value: fold(value),
      span: over(start, end),
    },
  }),
);
for (const arrow of ["->", "."]) {
  link.is(["\\", parameters, parameter, arrow], ({ span }, before, last) => ({
    kind: "lambda",
    parameters: toArray({ before, last }),
    span,
  }));
}
link.is(["rec", name, "."], ({ span }, name) => ({ kind: "rec", name, span }));
term.is([many(link), operand], (links, last) => ({ links, last }));

// Declarations

const declaration = new Nonterminal<Declaration>("declaration");
const variant = new Nonterminal<ConstructorDeclaration>("variant");
const quantified = new Nonterminal<PropertyParameter>("property parameter");
const field = new Nonterminal<{ label: Name; type: Snoc<TypeExpression> }>("field");
const fields = inBraces(field);

field.is(["label", ":", type], (label, _, type) => ({ label: nameOf(label), type }));

function labelled(name: Token, { items }: typeof fields.builds, span: Span): ConstructorDeclaration {
  return {
    name: nameOf(name),
    fields: items.map(({ type }) => foldType(type)),
    labels: items.map(({ label }) => label),
    span,
  };
}

variant.is(["capital", "fields{", fields], (name, _, rest) => labelled(name, rest, over(name, rest)));

variant.is(["capital"], (name) => ({ name: nameOf(name), fields: [], span: name.span }));
variant.is(["capital", "fields[", types, "]"], (name, _, fields, close) => ({
  name: nameOf(name),
  fields: toArray(fields).map(foldType),
  span: over(name, close),
}));
quantified.is([name], (name) => ({ name, annotation: undefined, span: name.span }));
quantified.is(["(", name, ":", type, ")"], (open, name, _, parts, close) => ({
  name,
  annotation: foldType(parts),
  span: over(open, close),
}));

declaration.is([name, ":", type, END], (name, _, parts, end) => ({
  kind: "signature",
  name,
  type: foldType(parts),
  span: over(name, end),
}));
declaration.is([name, parameters, "=", term, END], (name, parameters, _, body, end) => ({
  kind: "definition",
  name,
  parameters: toArray(parameters),
  body: fold(body),
  span: over(name, end),
}));
declaration.is(
  ["data", "capital", names, "=", separated(variant, "|"), END],
  (start, name, parameters, _, variants, end) => ({
    kind: "data",
    name: nameOf(name),
    parameters: toArray(parameters),
    constructors: toArray(variants),
    span: over(start, end),
  }),
);
declaration.is(
  ["data", "capital", names, "=", "{", fields, END],
  (start, name, parameters, _, open, rest, end) => ({
    kind: "data",
    name: nameOf(name),
    parameters: toArray(parameters),
    constructors: [labelled(name, rest, over(open, rest))],
    record: true,
    span: over(start, end),
  }),
);
declaration.is(["type", "capital", names, "=", type, END], (start, name, parameters, _, parts, end) => ({
  kind: "alias",
  name: nameOf(name),
  parameters: toArray(parameters),
  type: foldType(parts),
  span: over(start, end),
}));
declaration.is(
  ["property", name, many(quantified), ".", term, END],
  (start, name, parameters, _, body, end) => ({
    kind: "property",
    name,
    parameters: toArray(parameters),
    body: fold(body),
    span: over(start, end),
  }),
);
declaration.is(["import", "path", END], (start, path, end) => ({
  kind: "import",
  path: path.text.slice(1, -1),
  span: over(start, end),
}));

const imported = new Nonterminal<ImportedName>("imported name");
const importing = (exported: Name, name: Token, parts: Snoc<TypeExpression>): ImportedName => {
  const type = foldType(parts);
  return { exported, name: nameOf(name), type, span: over(exported, type) };
};
imported.is(["label", ":", type], (label, _, parts) => importing(nameOf(label), label, parts));
imported.is(["label", "as", "name", ":", type], (label, _, name, _colon, parts) =>
  importing(nameOf(label), name, parts),
);
imported.is(["string", "as", "name", ":", type], (quoted, _, name, _colon, parts) =>
  importing({ text: String(literalOf(quoted).value), span: quoted.span }, name, parts),
);
declaration.is(["import", "path", "{", inBraces(imported), END], (start, path, _, rest, end) => ({
  kind: "foreign",
  path: { text: path.text.slice(1, -1), span: path.span },
  names: rest.items,
  span: over(start, end),
}));

const loneTerm = new Nonterminal<Term>("lone term");
const loneType = new Nonterminal<TypeExpression>("lone type");
loneTerm.is([term, END], fold);
loneType.is([type, END], foldType);

export const DECLARATION: Nonterminal<Declaration> = declaration;
export const TERM: Nonterminal<Term> = loneTerm;
export const TYPE: Nonterminal<TypeExpression> = loneType;

/** The nonterminals that an error message can name, by the words that it uses. */
export const PHRASES: ReadonlyMap<string, string> = new Map([
  [primary.name, "a term"],
  [patternAtom.name, "a pattern"],
  [typeAtom.name, "a type"],
  [operator.name, "an operator"],
]);
