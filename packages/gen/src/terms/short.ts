import type { Term } from "@pun-lang/syntax";
import { PRINTABLE } from "../input/code-points.js";
import type { Shape } from "../input/shape.js";
import { compareTerms } from "../input/term-order.js";
import type { Bound } from "./context.js";
import { apply, binary, boolean, character, float, integer, lambda, string, variable } from "./syntax.js";
import type { Vocabulary } from "./vocabulary.js";

const MAX_TERMS = 40;

function least(shape: Shape, vocabulary: Vocabulary): Term {
  if (shape.kind === "function") return lambda(vocabulary.variable(0), least(shape.args[1], vocabulary));
  if (shape.kind === "character") return character(PRINTABLE[0]);
  if (shape.kind === "float") return float(0);
  if (shape.isString) return string("");
  if (shape.kind !== "data") return shape.kind === "boolean" ? boolean(false) : integer(0);
  const { tag, fields } = shape.grounded;
  return vocabulary.term(
    tag,
    fields.map((field) => least(field, vocabulary)),
  );
}

/** Each call makes a new node, because a node must not stand in two places. */
type Maker = () => Term;

const SECOND_SIMPLEST: Readonly<Record<string, readonly Maker[]>> = {
  integer: [() => integer(1)],
  boolean: [() => boolean(true)],
  character: [() => character(PRINTABLE[1])],
  float: [() => float(1)],
  string: [() => string("a")],
};

function atoms(shape: Shape, bound: readonly Bound[], vocabulary: Vocabulary): Maker[] {
  const names = bound
    .filter((one) => one.shape === shape)
    .map(
      ({ name }): Maker =>
        () =>
          variable(name),
    );
  const second = SECOND_SIMPLEST[shape.isString ? "string" : shape.kind] ?? [];
  return shape.inhabited ? [() => least(shape, vocabulary), ...second, ...names] : names;
}

/** The shortest lambdas of a function type, simplest first. */
export function shortFunctions(shape: Shape, vocabulary: Vocabulary): Term[] {
  const bound: Bound[] = [];
  let result = shape;
  for (; result.kind === "function"; result = result.args[1]) {
    bound.push({ name: vocabulary.variable(bound.length), shape: result.args[0] });
  }
  const bodies = atoms(result, bound, vocabulary).map((make) => make());
  const operators =
    result.kind === "integer" || result.kind === "float"
      ? (["+", "-"] as const)
      : result.kind === "boolean"
        ? (["<=", "=="] as const)
        : [];
  for (const { name, shape: own } of bound) {
    if (own.kind === "function" && own.args[1] === result) {
      for (const make of atoms(own.args[0], bound, vocabulary)) bodies.push(apply(variable(name), make()));
    }
    const isOrdered =
      own.kind === "integer" || own.kind === "float" || own.kind === "character" || own.isString;
    if (result.kind === "boolean" ? !isOrdered : own !== result) continue;
    for (const operator of operators) {
      for (const make of atoms(own, bound, vocabulary)) bodies.push(binary(variable(name), operator, make()));
    }
  }
  for (const { tag, fields } of result.usable) {
    const choices = fields.map((field) => atoms(field, bound, vocabulary));
    bodies.push(
      vocabulary.term(
        tag,
        choices.map((makers) => makers[makers.length - 1]()),
      ),
    );
  }
  const terms = bodies.map((body) => bound.reduceRight((inner, { name }) => lambda(name, inner), body));
  return terms.sort(compareTerms).slice(0, MAX_TERMS);
}
