// The grammar reads a term as a flat chain of operands, operators and prefixes. This file gives it shape.
import {
  type Binding,
  type Branch,
  type FunctionParameter,
  type Name,
  type Operator,
  PRECEDENCE,
  type Term,
} from "../ast.js";
import { join, type Span } from "../source.js";
import { type Snoc, toArray } from "./rules.js";

/** A function and its arguments, or a single term. */
export type Operand = NonNullable<Snoc<Term>>;

/** What can stand before a term's last operand. All but the first two reach as far right as they can. */
export type Link =
  | { readonly kind: "operand"; readonly operand: Operand; readonly operator: Operator }
  | { readonly kind: "minus"; readonly span: Span }
  | { readonly kind: "if"; readonly branch: Branch }
  | { readonly kind: "let"; readonly binding: Binding }
  | { readonly kind: "lambda"; readonly parameters: readonly FunctionParameter[]; readonly span: Span }
  | { readonly kind: "rec"; readonly name: Name; readonly span: Span };

export interface Chain {
  readonly links: Snoc<Link>;
  readonly last: Operand;
}

function application(operand: Operand): Term {
  if (operand.before === undefined) return operand.last;
  const [callee, ...args] = toArray(operand);
  return { kind: "apply", callee, args, span: join(callee.span, operand.last.span) };
}

function negation(minus: Span, operand: Term): Term {
  const span = join(minus, operand.span);
  if (operand.kind === "float") return { ...operand, value: -operand.value, span };
  return operand.kind === "integer"
    ? { kind: "integer", value: -operand.value, span }
    : { kind: "negate", operand, span };
}

/** Splits at the loosest operators, then each stretch between them at the next loosest. */
function byPrecedence(operands: readonly Term[], operators: readonly Operator[], level = 0): Term {
  if (operands.length === 1) return operands[0];
  const loosest: readonly Operator[] = PRECEDENCE[level];
  const parts: Term[] = [];
  let start = 0;
  for (let end = 0; end < operands.length; end++) {
    if (end < operators.length && !loosest.includes(operators[end])) continue;
    parts.push(byPrecedence(operands.slice(start, end + 1), operators.slice(start, end), level + 1));
    start = end + 1;
  }
  if (parts.length === 1) return parts[0];
  return {
    kind: "operators",
    operators: operators.filter((operator) => loosest.includes(operator)),
    operands: parts,
    span: join(parts[0].span, parts[parts.length - 1].span),
  };
}

/** Works from the right, because a prefix takes in everything after it. */
export function fold(chain: Chain): Term {
  let operands = [application(chain.last)];
  let operators: Operator[] = [];
  const wrap = (build: (rest: Term) => Term): void => {
    operands = [build(byPrecedence(operands.reverse(), operators.reverse()))];
    operators = [];
  };
  let links = chain.links;
  while (links) {
    const link = links.last;
    links = links.before;
    switch (link.kind) {
      case "operand":
        operands.push(application(link.operand));
        operators.push(link.operator);
        break;
      case "minus":
        operands[operands.length - 1] = negation(link.span, operands[operands.length - 1]);
        break;
      case "lambda":
      case "rec":
        wrap((body) => ({ ...link, body, span: join(link.span, body.span) }));
        break;
      case "if": {
        const branches = [link.branch];
        for (; links?.last.kind === "if"; links = links.before) branches.push(links.last.branch);
        branches.reverse();
        wrap((otherwise) => ({
          kind: "if",
          branches,
          otherwise,
          span: join(branches[0].span, otherwise.span),
        }));
        break;
      }
      case "let": {
        const bindings = [link.binding];
        for (; links?.last.kind === "let"; links = links.before) bindings.push(links.last.binding);
        bindings.reverse();
        wrap((body) => ({ kind: "let", bindings, body, span: join(bindings[0].span, body.span) }));
        break;
      }
    }
  }
  return byPrecedence(operands.reverse(), operators.reverse());
}
