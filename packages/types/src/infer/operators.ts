// The typing rules for chains of operators. In the paper's figure they are Plus and Leq.
import { errorAt, type Operator, type Term, type TermOf } from "@pun-lang/syntax";
import { BOOLEAN, FLOAT, INTEGER, LIST } from "../type.js";
import type { Inference } from "./infer.js";
import {
  arityOf,
  conversion,
  type Demand,
  is,
  isMaybe,
  isText,
  missingArguments,
  nameOf,
  show,
  WHAT_IS_ORDERED,
} from "./mismatch.js";
import { prune, type Working } from "./unknown.js";

type Chain = TermOf<"operators">;

const listOf = (item: Working): Working => ({ kind: "data", data: LIST, args: [item] });

const isList = (type: Working): boolean => is(type, LIST);

/** Why the operand at this index may have another type than its operator takes. */
function hintFor(
  { operators, operands }: Chain,
  index: number,
  found: Working,
  expected: Working,
): string | undefined {
  const operator = operators[Math.max(0, index - 1)];
  const [operand, next] = [operands[index], operands[index + 1]];
  if (operators[index] === "-" && arityOf(found) > 0 && next.span.source.text[next.span.start - 1] === "-") {
    return "A negative argument needs parentheses, as in `f (-1)`.";
  }
  if (arityOf(found) > 0 || isMaybe(prune(found))) return undefined;
  if (operator === "+" && isList(found) && operands[index + 1]?.kind !== "integer")
    return "`++` joins lists and strings.";
  if (operator === "+" && isText(found)) return "`++` joins strings, and `show` gives an integer's text.";
  if (operator === "%" && is(found, FLOAT)) return "`%` takes integers only.";
  const converts = conversion(found, expected);
  if (converts && !isList(found)) return converts;
  if (operand.kind === "apply" && next && ["+", "-", "*", "/", "%"].includes(operators[index])) {
    return `A call binds more tightly than \`${operators[index]}\`. If the operation is an argument of ${nameOf(operand.callee)}, put it in parentheses.`;
  }
  const lacksOrder = ["<", "<=", ">", ">="].includes(operator) && converts === undefined;
  return lacksOrder ? WHAT_IS_ORDERED : undefined;
}

function allOperands(term: Chain, type: Working, inference: Inference): Working {
  for (const [index, operand] of term.operands.entries()) {
    inference.check(operand, type, {
      subject: `An operand of \`${term.operators[Math.max(0, index - 1)]}\``,
      siblings: term,
      hint: (found) => hintFor(term, index, found, type),
    });
  }
  return type;
}

function equality(term: Chain, inference: Inference): Working {
  const { operators, operands } = term;
  const errors = inference.blame.count;
  const compared = inference.infer(operands[0]);
  const first: Omit<Demand, "subject"> = {
    because: { span: operands[0].span, message: "it is compared with this" },
    hint: (found) => missingArguments(operands[0], compared, found),
  };
  const later = { hint: () => "Comparisons do not chain. Write `a == b && b == c`." };
  for (const [index, operator] of operators.entries()) {
    inference.check(operands[index + 1], index === 0 ? compared : BOOLEAN, {
      subject: `The right side of \`${operator}\``,
      ...(index === 0 ? first : later),
    });
  }
  if (inference.blame.count === errors) inference.analysis.compared.set(term, compared);
  return BOOLEAN;
}

function ordering(term: Chain, inference: Inference): Working {
  const errors = inference.blame.count;
  const type = allOperands(term, inference.operand(term, "order"), inference);
  if (term.operators.length > 1 && inference.blame.count === errors) {
    const title = `The left side of \`${term.operators[1]}\` must be ${show(type)}, but it is a comparison`;
    inference.analysis.report(
      errorAt(term.span, title, "", "Comparisons do not chain. Write `a < b && b < c`."),
    );
  }
  return BOOLEAN;
}

const LIST_HINTS: Partial<Record<Operator, string>> = {
  "::": "`::` puts one element before a list. To add one at the end, write `xs ++ [x]`.",
  "++": "`++` joins two lists. For one element, write `x :: xs` or `xs ++ [x]`.",
};

function concatenation(term: Chain, inference: Inference): Working {
  const { operators, operands } = term;
  const item = inference.fresh();
  operands.forEach((operand: Term, index) => {
    const operator = operators[index] ?? operators[index - 1];
    if (operators[index] === "::") {
      inference.check(operand, item, { subject: "An element of this list", siblings: term });
      return;
    }
    // The operand is inferred alone, so that an error shows it whole and not one of its elements.
    inference.blame.require({ span: operand.span, term: operand }, inference.infer(operand), listOf(item), {
      subject: operator === "::" ? "The right side of `::`" : "An operand of `++`",
      siblings: term,
      hint: (found) => {
        if (arityOf(found) > 0) return undefined;
        if (!isList(found)) return LIST_HINTS[operator];
        return operator === "::" && isList(item)
          ? "`::` puts one element before a list, and `++` joins two lists."
          : undefined;
      },
    });
  });
  return listOf(item);
}

export function inferOperators(term: Chain, inference: Inference): Working {
  switch (term.operators[0]) {
    case "==>":
    case "||":
    case "&&":
      return allOperands(term, BOOLEAN, inference);
    case "==":
    case "!=":
      return equality(term, inference);
    case "<=":
    case "<":
    case ">=":
    case ">":
      return ordering(term, inference);
    case "::":
    case "++":
      return concatenation(term, inference);
    default:
      return allOperands(
        term,
        term.operators.includes("%") ? INTEGER : inference.operand(term, "arithmetic"),
        inference,
      );
  }
}

export function inferSection(term: TermOf<"section">, inference: Inference): Working {
  const binary = (left: Working, right: Working, to: Working): Working => ({
    kind: "function",
    from: left,
    to: { kind: "function", from: right, to },
  });
  const closed = (type: Working): Working => binary(type, type, type);
  const relation = (type: Working): Working => binary(type, type, BOOLEAN);
  const item = inference.fresh();
  switch (term.operator) {
    case "==>":
    case "||":
    case "&&":
      return closed(BOOLEAN);
    case "==":
    case "!=":
      inference.analysis.compared.set(term, item);
      return relation(item);
    case "<=":
    case "<":
    case ">=":
    case ">":
      return relation(inference.operand(term, "order"));
    case "::":
      return binary(item, listOf(item), listOf(item));
    case "++":
      return closed(listOf(item));
    case "%":
      return closed(INTEGER);
    default:
      return closed(inference.operand(term, "arithmetic"));
  }
}
