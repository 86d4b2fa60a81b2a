// These functions build the terms that no one wrote.
import type { Name, Operator, Pattern, Span, Term } from "@pun-lang/syntax";

export const span: Span = Object.freeze({
  source: Object.freeze({ name: "<generated>", text: "" }),
  start: 0,
  end: 0,
});

export const name = (text: string): Name => ({ text, span });
export const integer = (value: number | bigint): Term => ({ kind: "integer", value: BigInt(value), span });
export const boolean = (value: boolean): Term => ({ kind: "boolean", value, span });
export const character = (code: number): Term => ({
  kind: "character",
  value: String.fromCodePoint(code),
  span,
});
export const string = (value: string): Term => ({ kind: "string", value, span });
export const variable = (name: string): Term & Pattern => ({ kind: "variable", name, span });
export const wildcard = (): Pattern => ({ kind: "wildcard", span });
export const rec = (self: string, body: Term): Term => ({ kind: "rec", name: name(self), body, span });

export function binary(left: Term, operator: Operator, right: Term): Term {
  return { kind: "operators", operators: [operator], operands: [left, right], span };
}

/** A program may hide the prelude's `nan` and `infinity`, so those are written as quotients. */
export function float(value: number): Term {
  return Number.isFinite(value)
    ? { kind: "float", value, span }
    : binary(float(Math.sign(value) || 0), "/", float(0));
}

export function lambda(parameter: string, body: Term): Term {
  if (body.kind === "lambda" && !body.parameters.some(({ text }) => text === parameter)) {
    return { ...body, parameters: [name(parameter), ...body.parameters] };
  }
  return { kind: "lambda", parameters: [name(parameter)], body, span };
}

export function apply(callee: Term, arg: Term): Term {
  return callee.kind === "apply"
    ? { ...callee, args: [...callee.args, arg] }
    : { kind: "apply", callee, args: [arg], span };
}

export function letIn(bound: string, value: Term, body: Term): Term {
  const binding = { pattern: variable(bound), parameters: [], value, span };
  return body.kind === "let"
    ? { ...body, bindings: [binding, ...body.bindings] }
    : { kind: "let", bindings: [binding], body, span };
}

export function ifElse(condition: Term, result: Term, otherwise: Term): Term {
  const branch = { condition, result, span };
  return otherwise.kind === "if"
    ? { ...otherwise, branches: [branch, ...otherwise.branches] }
    : { kind: "if", branches: [branch], otherwise, span };
}

export function caseOf(subject: Term, arms: readonly (readonly [Pattern, Term])[]): Term {
  return { kind: "case", subject, arms: arms.map(([pattern, body]) => ({ pattern, body, span })), span };
}
