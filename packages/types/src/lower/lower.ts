// Turns the sugar of a resolved term into the core.
import type { Binding, Name, Span, Term, TermOf } from "@pun-lang/syntax";
import { type Analysis, entry } from "../analysis.js";
import type { Arithmetic, Compared, Core, CoreBinding, Definition } from "../core.js";
import { finish } from "../infer/unknown.js";
import { BST, type Constructor, LIST, tupleOf } from "../type.js";
import { mayHoldFunction } from "../type-facts.js";
import {
  concatenation,
  conjunction,
  disjunction,
  ifThenElse,
  leftToRight,
  spanning,
  temporary,
} from "./chains.js";
import { lowerPattern } from "./pattern.js";

export class Lowering {
  constructor(
    private readonly analysis: Analysis,
    private readonly append: Definition,
  ) {}

  readonly term = (term: Term): Core => {
    const { span } = term;
    const construct = (tag: Constructor, fields: readonly Term[] = []): Core => ({
      kind: "construct",
      tag,
      fields: fields.map(this.term),
      span,
    });
    switch (term.kind) {
      case "integer":
      case "boolean":
        return { kind: "literal", value: term.value, span };
      case "variable": {
        const referent = entry(this.analysis.referents, term);
        return referent.kind === "variable"
          ? { kind: "local", variable: referent, span }
          : { kind: "global", definition: referent, span };
      }
      case "unit":
        return construct(tupleOf(0).constructors[0]);
      case "tuple":
        return construct(tupleOf(term.items.length).constructors[0], term.items);
      case "list": {
        const operands = [...term.items.map(this.term), construct(LIST.constructors[0])];
        return {
          ...concatenation(
            operands,
            term.items.map(() => "::"),
            this.append,
          ),
          span,
        };
      }
      case "leaf":
        return construct(BST.constructors[0]);
      case "node":
        return construct(BST.constructors[1], term.fields);
      case "construct":
        return construct(entry(this.analysis.tags, term.name), term.fields);
      case "lambda":
        return this.abstraction(term.parameters, term.body, span);
      case "apply":
        return { kind: "apply", callee: this.term(term.callee), args: term.args.map(this.term), span };
      case "let":
        return this.bindings(term.bindings, this.term(term.body), span);
      case "rec":
        return {
          kind: "rec",
          variable: entry(this.analysis.binders, term.name),
          body: this.term(term.body),
          span,
        };
      case "if": {
        const branches = term.branches.map(({ condition, result }) => ({
          condition: this.term(condition),
          result: this.term(result),
        }));
        return { kind: "if", branches, otherwise: this.term(term.otherwise), span };
      }
      case "case": {
        const arms = term.arms.map(({ pattern, body }) => ({
          pattern: lowerPattern(pattern, this.analysis),
          body: this.term(body),
          span: pattern.span,
        }));
        return { kind: "case", subject: this.term(term.subject), arms, span };
      }
      case "negate":
        return {
          kind: "arithmetic",
          operator: "-",
          left: { kind: "literal", value: 0n, span },
          right: this.term(term.operand),
          span,
        };
      case "operators":
        return { ...this.operators(term), span };
    }
  };

  abstraction(names: readonly Name[], body: Term, span: Span): Core {
    if (names.length === 0) return this.term(body);
    return {
      kind: "lambda",
      parameters: names.map((name) => entry(this.analysis.binders, name)),
      body: this.term(body),
      span,
    };
  }

  /** A run of plain names is one `let`. A pattern is a `case` with one arm. */
  bindings(bindings: readonly Binding[], innermost: Core, span: Span): Core {
    let body = innermost;
    let run: CoreBinding[] = [];
    const flush = (): Core => {
      if (run.length > 0) body = { kind: "let", bindings: run.reverse(), body, span };
      run = [];
      return body;
    };
    for (const binding of bindings.toReversed()) {
      const value = this.abstraction(binding.parameters, binding.value, binding.span);
      const pattern = lowerPattern(binding.pattern, this.analysis);
      if (pattern.kind === "any") {
        const variable = pattern.variable ?? temporary(binding.span);
        run.push({
          variable,
          value:
            binding.parameters.length > 0 ? { kind: "rec", variable, body: value, span: value.span } : value,
        });
      } else {
        body = {
          kind: "case",
          subject: value,
          arms: [{ pattern, body: flush(), span: binding.pattern.span }],
          span: binding.span,
        };
      }
    }
    return flush();
  }

  private compared(term: TermOf<"operators">): Compared {
    const inferred = this.analysis.compared.get(term);
    if (inferred === undefined) return "anything";
    const type = finish(inferred);
    if (type.kind === "integer" || type.kind === "boolean") return `${type.kind}s`;
    return mayHoldFunction(type) ? "anything" : "data";
  }

  private operators(term: TermOf<"operators">): Core {
    const { operators, span } = term;
    const operands = term.operands.map(this.term);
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
        return concatenation(operands, operators, this.append);
      default:
        return leftToRight(operands, (left, right, index) => {
          const operator = operators[index];
          const parts = { left, right, span: spanning(left, right) };
          switch (operator) {
            case "==":
            case "!=":
              return {
                kind: "compare",
                operator,
                of: index === 0 ? this.compared(term) : "booleans",
                ...parts,
              };
            case "<":
            case "<=":
            case ">":
            case ">=":
              return { kind: "compare", operator, of: "integers", ...parts };
            default:
              return { kind: "arithmetic", operator: operator as Arithmetic, ...parts };
          }
        });
    }
  }
}
