// The wording of type errors.
import {
  type Diagnostic,
  errorAt,
  type Label,
  type Name,
  type Pattern,
  type Span,
  type Term,
} from "@pun-lang/syntax";
import { typePrinter } from "../print-type.js";
import { meantType } from "../resolve/suggest.js";
import { CHAR, type Constructor, type DataType, FLOAT, LIST } from "../type.js";
import { counted } from "../words.js";
import { type Clash, forEachPart, type Need, prune, type Working } from "./unknown.js";

/** Why a term has to have some type. */
export interface Demand {
  /** Starts the sentence "… must be TYPE". */
  readonly subject: string;
  readonly because?: Label | undefined;
  /** The likely cause, given the type that was found. */
  readonly hint?: (found: Working) => string | undefined;
  /** Shared by the demands on the parts of one term, which one mistake can break together. */
  readonly siblings?: object;
}

/** For a type that is still unknown, which anything fits. */
export const ANY: Demand = { subject: "This" };

const MAX_SHOWN_PARTS = 60;

function rigidNames(types: readonly Working[]): Set<string> {
  const names = new Set<string>();
  for (const type of types) {
    forEachPart(type, (part) => part.kind === "unknown" && part.rigid !== undefined && names.add(part.rigid));
  }
  return names;
}

export function show(...types: Working[]): string[] {
  const print = typePrinter(rigidNames(types), MAX_SHOWN_PARTS);
  return types.map((type) => `\`${print(type)}\``);
}

export function nameOf(callee: Term): string {
  if (callee.kind === "construct") return `\`${callee.name.text}\``;
  return callee.kind === "variable" ? `\`${callee.name}\`` : "this function";
}

export function arityOf(type: Working): number {
  let arity = 0;
  for (let rest = prune(type); rest.kind === "function"; rest = prune(rest.to)) arity++;
  return arity;
}

/** What is left when a function has all its arguments. */
export function resultOf(type: Working): Working {
  let rest = prune(type);
  while (rest.kind === "function") rest = prune(rest.to);
  return rest;
}

export function missingArguments(
  term: Term | undefined,
  found: Working,
  expected: Working,
): string | undefined {
  const missing = arityOf(found) - arityOf(expected);
  if (missing <= 0 || (term?.kind !== "apply" && term?.kind !== "variable")) return undefined;
  const [callee, given] = term.kind === "apply" ? [term.callee, term.args.length] : [term, 0];
  const problem = missing === 1 ? "An argument is missing" : "Arguments are missing";
  return `${problem}: ${nameOf(callee)} takes ${given + missing}, but is given ${given === 0 ? "none" : given}.`;
}

function tooGeneral(names: ReadonlySet<string>): string {
  for (const name of names) {
    const meant = meantType(name);
    if (meant) return `\`${name}\` is read as a type variable. Did you mean ${meant}?`;
  }
  const [name] = names;
  const promise = `The signature promises that this works for every type \`${name}\`.`;
  return name.length > 2
    ? `${promise} A lower-case name is a type variable, and a data type starts with a capital.`
    : `${promise} Write the type that is meant, or a number such as \`0\` to have it inferred.`;
}

export const isMaybe = (type: Working): boolean =>
  type.kind === "data" && type.data.name === "Maybe" && type.args.length === 1;

export function is(type: Working, data: DataType): boolean {
  const head = prune(type);
  return head.kind === "data" && head.data === data;
}

export function isText(type: Working): boolean {
  const head = prune(type);
  return head.kind === "data" && head.data === LIST && is(head.args[0], CHAR);
}

function needOf(type: Working): Need | undefined {
  const head = prune(type);
  return head.kind === "unknown" ? head.needs : undefined;
}

export const WHAT_IS_ORDERED = "Only integers, floats, characters and strings have an order.";

/** For two types that are easily taken for each other. */
export function conversion(found: Working, expected: Working): string | undefined {
  const either = (first: (type: Working) => boolean, second: (type: Working) => boolean): boolean =>
    (first(found) && second(expected)) || (first(expected) && second(found));
  const isInteger = (type: Working): boolean =>
    prune(type).kind === "integer" || needOf(type) === "arithmetic";
  if (either(isInteger, (type) => is(type, FLOAT)))
    return "Integers and floats do not mix. Write `1.0` for a literal, and convert with `to-float`, or `floor`, `ceiling` or `round`.";
  if (either(isText, (type) => is(type, CHAR)))
    return "A `Char` goes between single quotes, and a `String` between double ones. `[c]` makes a string of a character.";
  if (either(isInteger, (type) => is(type, CHAR)))
    return "`ord` gives a character's code point, and `chr` is the way back.";
  return either(isInteger, isText)
    ? "`show` gives an integer's text, and `parse-integer` is the way back."
    : undefined;
}

function commonCause(found: Working, expected: Working): string | undefined {
  if (found.kind === "function" || expected.kind === "function") return undefined;
  if (isMaybe(found) && !isMaybe(expected))
    return "Take the value out with `case`, which also has to deal with `Nothing`.";
  if (isMaybe(expected) && !isMaybe(found)) return "`Just [x]` makes a `Maybe` of a value.";
  if (needOf(expected) === "order") return `${WHAT_IS_ORDERED} For other types, the prelude has \`sort-by\`.`;
  return conversion(found, expected);
}

export function mismatch(
  at: { span: Span; term?: Term },
  found: Working,
  expected: Working,
  clash: Clash,
  demand: Demand,
): Diagnostic {
  const [wanted, got] = show(expected, found);
  if (clash === "infinite") {
    const hint =
      "A value is used as a part of itself, or a function as its own argument or result. Is an argument missing or misplaced?";
    return errorAt(
      at.span,
      "This would need a type that contains itself",
      `${got} would have to be ${wanted}`,
      hint,
    );
  }
  const sameName = "These are two types with one name, declared in different files.";
  return {
    severity: "error",
    title: `${demand.subject} must be ${wanted}, but this is ${got}`,
    labels: [{ span: at.span, message: `this is ${got}` }, ...(demand.because ? [demand.because] : [])],
    hint:
      (clash === "rigid" ? tooGeneral(rigidNames([expected, found])) : undefined) ??
      demand.hint?.(found) ??
      missingArguments(at.term, found, expected) ??
      (wanted === got ? sameName : commonCause(prune(found), prune(expected))),
  };
}

const NO_INDEXING =
  "pun has no indexing. Write `at 0 xs`, which gives a `Maybe`, or take the list apart with `case`.";

/** `xs[0]` is well typed while nothing else is known of `xs`: it makes that a function. */
export function looksLikeIndexing(callee: Term, first: Term): Diagnostic | undefined {
  if (first.kind !== "list" || first.items.length !== 1 || callee.span.end !== first.span.start)
    return undefined;
  if (callee.kind !== "variable" || callee.span.start === callee.span.end) return undefined;
  const title = `This calls \`${callee.name}\` with a list`;
  return { severity: "warning", title, labels: [{ span: first.span, message: "" }], hint: NO_INDEXING };
}

/** `(x : xs)` is how Haskell writes `x :: xs`. */
export function emptyAnnotation({ text, span }: Name): Diagnostic {
  const meant = meantType(text);
  const hint = meant
    ? `Did you mean ${meant}?`
    : "`:` gives a type. Write `::` for an element before a list.";
  return errorAt(span, `\`${text}\` is a type variable, so this annotation says nothing`, "", hint);
}

/** A constructor's fields are in braces if they have names, and in brackets if not. */
export function wrongStyle(span: Span, { name, fields, labels }: Constructor): Diagnostic {
  if (labels) {
    const hint = `They go in braces: \`${name} { ${labels[0]}: … }\`. A pattern may leave them all out: \`${name} {}\`.`;
    return errorAt(span, `The fields of \`${name}\` have names`, "", hint);
  }
  const hint =
    fields.length === 0
      ? `Braces after a constructor hold its fields. If a record follows it, write \`(${name}) { … }\`.`
      : `Its fields go in brackets: \`${name} [${fields.length === 1 ? "{ … }" : "…"}]\`.`;
  return errorAt(span, `\`${name}\` has no named fields`, "", hint);
}

function whyLeftOver(previous: Term, extra: Term, accepted: number): string {
  const gap = extra.span.source.text.slice(previous.span.end, extra.span.start);
  if (extra.kind === "variable" && (extra.name === "and" || extra.name === "or")) {
    return `\`${extra.name}\` is a function. Between two terms, write \`${extra.name === "and" ? "&&" : "||"}\`.`;
  }
  if (gap === "" && previous.kind === "integer") return "To multiply, write `*`.";
  if (gap === "" && extra.kind === "list") return NO_INDEXING;
  if (/[\r\n]/.test(gap)) return "Is an operator, a comma or a `.` missing at the end of the line before?";
  return accepted > 0
    ? "A call that is itself an argument needs parentheses."
    : "Is an operator or a comma missing between them?";
}

export function tooManyArguments(
  callee: Term,
  type: Working,
  accepted: number,
  args: readonly Term[],
): Diagnostic {
  const [shown] = show(type);
  const title =
    accepted === 0
      ? `This is given ${counted(args.length, "argument")}, but it is ${shown} and not a function`
      : `Too many arguments: ${nameOf(callee)} takes ${accepted}, but is given ${args.length}`;
  const extra = args[accepted].span;
  const head = prune(type);
  const first = head.kind === "function" ? prune(head.from) : undefined;
  const takesTuple =
    accepted === 1 &&
    first?.kind === "data" &&
    first.data.notation === "tuple" &&
    first.args.length === args.length;
  return {
    severity: "error",
    title,
    labels: [
      { span: callee.span, message: `this is ${shown}` },
      { span: extra, message: "this argument is left over" },
    ],
    hint: takesTuple
      ? "Its one parameter is a tuple. For several, define it with spaces between them: `f a b = …`."
      : whyLeftOver(args[accepted - 1] ?? callee, args[accepted], accepted),
  };
}

/** `written` is what follows the constructor: its fields, or arguments that were meant as fields. */
export function wrongFields(
  span: Span,
  tag: Constructor,
  written: readonly (Term | Pattern)[],
  bracketed: boolean,
): Diagnostic {
  if (tag.labels) return wrongStyle(span, tag);
  const { name, fields } = tag;
  const text = (part: { span: Span }): string => part.span.source.text.slice(part.span.start, part.span.end);
  const title = `\`${name}\` has ${counted(fields.length, "field")}, but is given ${bracketed && written.length > 0 ? written.length : "none"}`;
  const usable = written.length > 0 && written.every((part) => /^.{1,40}$/.test(text(part)));
  if (fields.length === 0) {
    const list = usable ? written.map(text).join(", ") : "…";
    return errorAt(
      span,
      title,
      "",
      `Brackets after a constructor hold its fields. If a list follows it, write \`(${name}) [${list}]\`.`,
    );
  }
  // In `Pair (1, 2)`, the tuple's items were meant as the fields.
  const [first] = written;
  const meant =
    !bracketed && written.length === 1 && fields.length > 1 && first.kind === "tuple" ? first.items : written;
  const example =
    usable && meant.length === fields.length
      ? meant.map(text)
      : fields.map((_, index) => `x${fields.length > 1 ? index + 1 : ""}`);
  const form = `\`${name} [${example.join(", ")}]\``;
  if (written.length > 0) return errorAt(span, title, "", `A constructor's fields go in brackets: ${form}.`);
  const hint = `A constructor's fields go in brackets: ${form}. It is not a function, but a lambda can wrap it.`;
  return errorAt(span, title, "", hint);
}
