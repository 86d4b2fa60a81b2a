import nearley from "nearley";
import {
  type ConstructorDeclaration,
  type Declaration,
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
import { END_OF_CASE } from "./layout.js";
import type { Token } from "./lexer.js";
import { many, Nonterminal, RULES, type Snoc, separated, toArray } from "./rules.js";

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

// Types

const typeAtom = new Nonterminal<TypeExpression>("type atom");
const typeName = new Nonterminal<Name>("type name");
const appliedType = new Nonterminal<() => TypeExpression>("applied type");
const type = separated(appliedType, "->");
const types = separated(type, ",");

function foldType(parts: Snoc<() => TypeExpression>): TypeExpression {
  return toArray(parts)
    .map((part) => part())
    .reduceRight((to, from) => ({ kind: "function", from, to, span: over(from, to) }));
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
appliedType.is([typeAtom], (atom) => () => atom);
appliedType.is([typeName, many(typeAtom), typeAtom], (name, before, last) => () => ({
  kind: "named",
  name,
  args: toArray({ before, last }),
  span: over(name, last),
}));

// Patterns

const patternAtom = new Nonterminal<Pattern>("pattern atom");
const pattern = separated(patternAtom, "::");
const patterns = separated(pattern, ",");

function foldPattern(parts: Snoc<Pattern>): Pattern {
  return toArray(parts).reduceRight((tail, head) => ({ kind: "cons", head, tail, span: over(head, tail) }));
}

function variablePattern({ text, span }: Name): Pattern {
  return text === "_" ? { kind: "wildcard", span } : { kind: "variable", name: text, span };
}

patternAtom.is(["name"], variablePattern);
patternAtom.is(["-", "integer"], (minus, digits) => ({
  kind: "integer",
  value: -integerOf(digits),
  span: over(minus, digits),
}));

// Terms

const atom = new Nonterminal<Term>("atom");
const application = new Nonterminal<Operand>("application");
const operand = new Nonterminal<Operand>("operand");
const operator = new Nonterminal<Operator>("operator");
const link = new Nonterminal<Link>("link");
const term = new Nonterminal<Chain>("term");
const terms = separated(term, ",");
const arm = new Nonterminal<{ start: Token; pattern: Pattern; body: Chain }>("arm");

/** The forms that patterns and terms have in common. */
type Data<T> = { readonly span: Span } & (
  | { kind: "integer"; value: bigint }
  | { kind: "boolean"; value: boolean }
  | { kind: "unit" | "leaf" }
  | { kind: "tuple" | "list"; items: T[] }
  | { kind: "node"; fields: T[] }
  | { kind: "construct"; name: Name; fields: T[] }
);

function dataRules<T extends { span: Span }, Item>(
  part: Nonterminal<T>,
  items: Nonterminal<Snoc<Item>>,
  finish: (item: Item) => T,
): void {
  const head = new Nonterminal<T | Data<T>>(part.name);
  const all = (list: Snoc<Item>): T[] => toArray(list).map(finish);
  head.is(["integer"], (token) => ({ kind: "integer", value: integerOf(token), span: token.span }));
  head.is(["true"], ({ span }) => ({ kind: "boolean", value: true, span }));
  head.is(["false"], ({ span }) => ({ kind: "boolean", value: false, span }));
  head.is(["unit"], ({ span }) => ({ kind: "unit", span }));
  head.is(["(", ")"], (open, close) => ({ kind: "unit", span: over(open, close) }));
  head.is(["(", items, ")"], (open, list, close) => parenthesised(all(list), over(open, close)));
  head.is(["[", "]"], (open, close) => ({ kind: "list", items: [], span: over(open, close) }));
  head.is(["[", items, "]"], (open, list, close) => ({
    kind: "list",
    items: all(list),
    span: over(open, close),
  }));
  head.is(["leaf"], ({ span }) => ({ kind: "leaf", span }));
  head.is(["[", "node", part, part, part, part, "]"], (open, _, left, key, value, right, close) => ({
    kind: "node",
    fields: [left, key, value, right],
    span: over(open, close),
  }));
  head.is(["capital"], (name) => ({ kind: "construct", name: nameOf(name), fields: [], span: name.span }));
  head.is(["capital", "fields[", items, "]"], (name, _, list, close) => ({
    kind: "construct",
    name: nameOf(name),
    fields: all(list),
    span: over(name, close),
  }));
}

dataRules(patternAtom, patterns, foldPattern);
dataRules(atom, terms, fold);
atom.is(["name"], ({ text, span }) => ({ kind: "variable", name: text, span }));

application.is([atom], (last) => ({ before: undefined, last }));
application.is([application, atom], (before, last) => ({ before, last }));

arm.is([";", pattern, "->", term], (start, parts, _, body) => ({ start, pattern: foldPattern(parts), body }));
operand.is([application], (same) => same);
operand.is(["case", term, "of", many(arm), arm, END_OF_CASE], (start, subject, _, before, last, end) => {
  const arms = toArray({ before, last }).map((parts) => {
    const body = fold(parts.body);
    return { pattern: parts.pattern, body, span: over(parts.start, body) };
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
link.is(["let", name, names, name, "=", term, "in"], (start, name, before, last, _, value, end) => ({
  kind: "let",
  binding: {
    pattern: variablePattern(name),
    parameters: toArray({ before, last }),
    value: fold(value),
    span: over(start, end),
  },
}));
for (const arrow of ["->", "."]) {
  link.is(["\\", names, name, arrow], ({ span }, before, last) => ({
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
const parameter = new Nonterminal<PropertyParameter>("parameter");

variant.is(["capital"], (name) => ({ name: nameOf(name), fields: [], span: name.span }));
variant.is(["capital", "fields[", types, "]"], (name, _, fields, close) => ({
  name: nameOf(name),
  fields: toArray(fields).map(foldType),
  span: over(name, close),
}));
parameter.is([name], (name) => ({ name, annotation: undefined, span: name.span }));
parameter.is(["(", name, ":", type, ")"], (open, name, _, parts, close) => ({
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
declaration.is([name, names, "=", term, END], (name, parameters, _, body, end) => ({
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
  ["property", name, many(parameter), ".", term, END],
  (start, name, parameters, _, body, end) => ({
    kind: "property",
    name,
    parameters: toArray(parameters),
    body: fold(body),
    span: over(start, end),
  }),
);
declaration.is(["import", "string", END], (start, path, end) => ({
  kind: "import",
  path: path.text.slice(1, -1),
  span: over(start, end),
}));

const loneTerm = new Nonterminal<Term>("lone term");
const loneType = new Nonterminal<TypeExpression>("lone type");
loneTerm.is([term, END], fold);
loneType.is([type, END], foldType);

/** A grammar, with the type of what it builds. */
export interface Entry<T> {
  readonly start: Nonterminal<T>;
  readonly grammar: nearley.Grammar;
}

function entry<T>(start: Nonterminal<T>): Entry<T> {
  return { start, grammar: nearley.Grammar.fromCompiled({ ParserRules: RULES, ParserStart: start.name }) };
}

export const DECLARATION: Entry<Declaration> = entry(declaration);
export const TERM: Entry<Term> = entry(loneTerm);
export const TYPE: Entry<TypeExpression> = entry(loneType);

/** The nonterminals that an error message can name, by the words that it uses. */
export const PHRASES: ReadonlyMap<string, string> = new Map([
  [atom.name, "a term"],
  [patternAtom.name, "a pattern"],
  [typeAtom.name, "a type"],
  [operator.name, "an operator"],
]);
