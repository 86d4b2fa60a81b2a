// Operators as core terms, at the types that inference found for them.
import type { Operator, Span, TermOf } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { Compared, Core, Definition } from "../core.js";
import { finish, prune, type Working } from "../infer/unknown.js";
import { CHAR, FLOAT, isData } from "../type.js";
import { mayHoldFunction } from "../type-facts.js";
import { concatenation, conjunction, disjunction, ifThenElse, leftToRight, spanning } from "./chains.js";

/** The types at which an operator, or a function such as `sort`, can be taken. */
export type Operand = "integer" | "Float" | "Char" | "String";

const ORDERED: Readonly<Record<Operand, Compared>> = {
  integer: "integers",
  Float: "floats",
  Char: "characters",
  String: "strings",
};

export function operandOf(inferred: Working | undefined): Operand {
  const type = inferred && prune(inferred);
  if (type?.kind !== "data") return "integer";
  return type.data === FLOAT ? "Float" : type.data === CHAR ? "Char" : "String";
}

function equated(inferred: Working | undefined): Compared {
  if (inferred === undefined) return "anything";
  const type = finish(inferred);
  if (type.kind === "integer" || type.kind === "boolean") return `${type.kind}s`;
  if (isData(type, CHAR)) return "characters";
  return mayHoldFunction(type) ? "anything" : "data";
}

export function negation(operand: Core, type: Operand, span: Span): Core {
  return type === "Float"
    ? { kind: "primitive", operation: "negate", args: [operand], span }
    : { kind: "arithmetic", operator: "-", left: { kind: "literal", value: 0n, span }, right: operand, span };
}

export function lowerOperators(
  term: TermOf<"operators" | "section">,
  operands: readonly Core[],
  analysis: Analysis,
  append: () => Definition,
): Core {
  const { span } = term;
  const operators: readonly Operator[] = term.kind === "section" ? [term.operator] : term.operators;
  const type = operandOf(analysis.operands.get(term));
  switch (operators[0]) {
    case "==>":
      return ifThenElse(
        conjunction(operands.slice(0, -1)),
        operands[operators.length],
        { kind: "literal", value: true, span },
        span,
      );
    case "||":
      return disjunction(operands);
    case "&&":
      return conjunction(operands);
    case "::":
    case "++":
      return concatenation(operands, operators, append());
    default:
      return leftToRight(operands, (left, right, index): Core => {
        const operator = operators[index];
        const parts = { left, right, span: spanning(left, right) };
        switch (operator) {
          case "==":
          case "!=":
            return {
              kind: "compare",
              operator,
              of: index === 0 ? equated(analysis.compared.get(term)) : "booleans",
              ...parts,
            };
          case "<":
          case "<=":
          case ">":
          case ">=":
            return { kind: "compare", operator, of: ORDERED[type], ...parts };
          case "+":
          case "-":
          case "*":
          case "/":
            if (type === "Float")
              return { kind: "primitive", operation: operator, args: [left, right], span: parts.span };
            return { kind: "arithmetic", operator, ...parts };
          default:
            return { kind: "arithmetic", operator: "%", ...parts };
        }
      });
  }
}
