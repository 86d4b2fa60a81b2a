// Operator chains as core terms. However long a chain is, its core term stays shallow.
import type { Operator, Span } from "@pun-lang/syntax";
import type { Core, CoreBinding, Definition, Variable } from "../core.js";
import { LIST } from "../type.js";

/** The deepest that a chain nests before it is broken up. */
const RUN = 32;

export const spanning = (first: { span: Span }, last: { span: Span }): Span => ({
  ...first.span,
  end: last.span.end,
});

export const temporary = (span: Span): Variable => ({ kind: "variable", name: "_", span });

export function ifThenElse(condition: Core, result: Core, otherwise: Core, span: Span): Core {
  return { kind: "if", branches: [{ condition, result }], otherwise, span };
}

/** Joins operands with an associative operator: from the right if they are few, and else by halves. */
function associate(operands: readonly Core[], join: (left: Core, right: Core, span: Span) => Core): Core {
  if (operands.length === 1) return operands[0];
  const cut = operands.length <= RUN ? 1 : operands.length >> 1;
  const [left, right] = [associate(operands.slice(0, cut), join), associate(operands.slice(cut), join)];
  return join(left, right, spanning(left, right));
}

export function conjunction(operands: readonly Core[]): Core {
  return associate(operands, (left, right, span) =>
    ifThenElse(left, right, { kind: "literal", value: false, span }, span),
  );
}

export function disjunction(operands: readonly Core[]): Core {
  return associate(operands, (left, right, span) =>
    ifThenElse(left, { kind: "literal", value: true, span }, right, span),
  );
}

/** An operand is an element where `::` follows it, and a list elsewhere. */
export function concatenation(
  operands: readonly Core[],
  operators: readonly Operator[],
  append: Definition,
): Core {
  const [NIL, CONS] = LIST.constructors;
  const lists: Core[] = [];
  let elements: Core[] = [];
  const close = (tail: Core): void => {
    const cons = (rest: Core, head: Core): Core => ({
      kind: "construct",
      tag: CONS,
      fields: [head, rest],
      span: spanning(head, rest),
    });
    lists.push(elements.reduceRight(cons, tail));
    elements = [];
  };
  for (const [index, operand] of operands.entries()) {
    if (operators[index] !== "::") close(operand);
    else if (elements.push(operand) === RUN)
      close({ kind: "construct", tag: NIL, fields: [], span: operand.span });
  }
  return associate(lists, (left, right, span) => ({
    kind: "apply",
    callee: { kind: "global", definition: append, span },
    args: [left, right],
    span,
  }));
}

/** Joins operands from the left, and names the result so far after each run. */
export function leftToRight(
  operands: readonly Core[],
  join: (left: Core, right: Core, index: number) => Core,
): Core {
  const bindings: CoreBinding[] = [];
  let result = operands[0];
  for (let index = 1; index < operands.length; index++) {
    if (index % RUN === 0) {
      const variable = temporary(result.span);
      bindings.push({ variable, value: result });
      result = { kind: "local", variable, span: result.span };
    }
    result = join(result, operands[index], index - 1);
  }
  return bindings.length === 0 ? result : { kind: "let", bindings, body: result, span: result.span };
}
