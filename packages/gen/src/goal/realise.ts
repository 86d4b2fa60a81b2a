// This file turns terms into the values of an input, in which every function has a term to be printed and shrunk by.
import { type Closure, construct, type Data, fieldValues, type Value } from "@pun-lang/interpreter";
import { printTerm, type Term } from "@pun-lang/syntax";
import { withFingerprint } from "../input/measure.js";
import { hashText } from "../input/random.js";
import type { Shape } from "../input/shape.js";
import { typed } from "../terms/shapes.js";
import { caseOf, variable, wildcard } from "../terms/syntax.js";
import type { Subject } from "./subject.js";

/** Writes a term for a field of a term's value. */
function fieldOf(subject: Subject, term: Term, value: Data, index: number): Term {
  if (term.kind === "tuple") return term.items[index];
  if (term.kind === "construct" || term.kind === "node") return term.fields[index];
  if (term.kind === "list") return index === 0 ? term.items[0] : { ...term, items: term.items.slice(1) };
  const { vocabulary } = subject;
  const fields = value.tag.fields.map((_, at) =>
    at === index ? variable(vocabulary.variable(0)) : wildcard(),
  );
  return caseOf(term, [[vocabulary.pattern(value.tag, fields), variable(vocabulary.variable(0))]]);
}

function describe(subject: Subject, value: Value, term: Term, shape: Shape): Value {
  if (typeof value === "function") {
    const closure: Closure = Object.assign((argument: Value) => value(argument), { term });
    return withFingerprint(closure, hashText(printTerm(term)));
  }
  if (typeof value !== "object" || !shape.holdsFunction) return value;
  const { fields } = shape.variants[value.tag.index];
  const described = fieldValues(value).map((field, at) =>
    describe(subject, field, fieldOf(subject, term, value, at), fields[at]),
  );
  return construct(value.tag, described);
}

/** Gives the value of a term of the shape, unless it halts. */
export function realise(subject: Subject, term: Term, shape: Shape, steps?: number): Value | undefined {
  const value = subject.evaluate(term, typed(shape).type, steps);
  return value === undefined ? undefined : describe(subject, value, term, shape);
}
