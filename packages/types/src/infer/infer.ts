// The typing rules. Comments give the names that the paper's figure has for them.
import type { Binding, Name, Pattern, Term, TermOf } from "@pun-lang/syntax";
import { type Analysis, entry } from "../analysis.js";
import type { Variable } from "../core.js";
import { BOOLEAN, BST, type Constructor, INTEGER, LIST, tupleOf } from "../type.js";
import { Blame } from "./blame.js";
import { arityOf, type Demand, nameOf, resultOf, tooManyArguments, wrongFields } from "./mismatch.js";
import { inferOperators } from "./operators.js";
import {
  Allowance,
  generalise,
  instantiate,
  prune,
  substitute,
  unify,
  unknown,
  type Working,
} from "./unknown.js";

/** For a type that is still unknown, which anything fits. */
const ANY: Demand = { subject: "This" };
const notACondition = (found: Working): string | undefined =>
  prune(found).kind === "integer"
    ? "An integer is not true or false. Compare it, as in `n != 0`."
    : undefined;
const NODE_FIELDS = ["left subtree", "key", "value", "right subtree"];

export class Inference {
  /** Top-level definitions are inferred at level 1. */
  level = 1;
  private variables = 0;
  private readonly allowance = new Allowance();

  readonly blame: Blame;

  constructor(readonly analysis: Analysis) {
    this.blame = new Blame(analysis);
  }

  readonly freshId = (): number => this.variables++;

  fresh(): Working {
    return unknown(this.level);
  }

  bind(binder: Name | Pattern, type: Working): Variable {
    const variable = entry(this.analysis.binders, binder);
    this.analysis.types.set(variable, type);
    return variable;
  }

  infer(term: Term): Working {
    const type = this.fresh();
    this.check(term, type, ANY);
    return type;
  }

  /** The expected type is passed inwards, so that an error marks the smallest part that is wrong. */
  check(term: Term, expected: Working, demand: Demand): void {
    const is = (found: Working): void =>
      this.blame.require({ span: term.span, term }, found, expected, demand);
    const errors = this.blame.count;
    // A call or an operation with a wrong part is often bracketed wrongly, and then its type means nothing.
    const gives = (found: Working): void => {
      if (this.blame.count === errors) is(found);
    };
    switch (term.kind) {
      case "variable": {
        // Lookup
        const referent = this.analysis.referents.get(term);
        const type =
          referent && (this.analysis.types.get(referent) ?? ("type" in referent ? referent.type : undefined));
        if (type) is(instantiate(type, this.level, this.allowance));
        break;
      }
      case "integer": // Number
      case "boolean": // True, False
      case "unit": // Unit
      case "tuple": // Pair
      case "list":
      case "leaf": // Leaf
      case "node": // Node
      case "construct":
        this.data<Term>(term, expected, is, (part, type, why) => this.check(part, type, why));
        break;
      case "lambda": // Abstraction
        this.abstraction(term.parameters, term.body, { subject: "This function's result" }, is);
        break;
      case "apply": // Application, and with the prelude Fst and Snd
        gives(this.application(term));
        break;
      case "let": // Let
        for (const binding of term.bindings) this.binding(binding);
        this.check(term.body, expected, demand);
        break;
      case "rec": // Recursion
        this.bind(term.name, expected);
        this.check(term.body, expected, demand);
        break;
      case "if": {
        // If
        const branch = this.alike(expected, demand, "branch");
        for (const { condition, result } of term.branches) {
          this.check(condition, BOOLEAN, { subject: "The condition of an `if`", hint: notACondition });
          branch(result);
        }
        branch(term.otherwise);
        break;
      }
      case "case": {
        // Case
        const subject = this.infer(term.subject);
        const because = { span: term.subject.span, message: "it is matched against this" };
        const matches = { subject: "The pattern", because };
        const arm = this.alike(expected, demand, "arm");
        for (const { pattern, body } of term.arms) {
          this.pattern(pattern, subject, matches);
          arm(body);
        }
        break;
      }
      case "negate":
        this.check(term.operand, INTEGER, { subject: "The operand of `-`" });
        is(INTEGER);
        break;
      case "operators": // Plus, Leq
        gives(inferOperators(term, this));
        break;
    }
  }

  /** Checks alternatives that share a type. If nothing else fixes that type, the first one does. */
  private alike(expected: Working, demand: Demand, noun: string): (term: Term) => void {
    const head = prune(expected);
    const free = head.kind === "unknown" && head.rigid === undefined;
    let current = demand;
    return (term) => {
      this.check(term, expected, current);
      if (!free || current !== demand || prune(expected).kind === "unknown") return;
      current = {
        subject: `Every ${noun}`,
        because: { span: term.span, message: `an earlier ${noun} sets the type` },
      };
    };
  }

  /** `is` ties the function's type to what is expected of it, before the body is checked. */
  abstraction(parameters: readonly Name[], body: Term, demand: Demand, is: (found: Working) => void): void {
    const inputs = parameters.map(() => this.fresh());
    const result = this.fresh();
    is(inputs.reduceRight((to, from) => ({ kind: "function", from, to }), result));
    for (const [index, parameter] of parameters.entries()) this.bind(parameter, inputs[index]);
    this.check(body, result, demand);
  }

  private application({ callee, args, span }: TermOf<"apply">): Working {
    const { analysis } = this;
    const tag = callee.kind === "construct" && callee.fields.length === 0 && analysis.tags.get(callee.name);
    const misapplied = tag && tag.fields.length > 0;
    if (misapplied) analysis.report(wrongFields(span, tag, args, false));
    const whole = misapplied ? this.fresh() : this.infer(callee);
    const leftOver = (index: number): void => {
      // An unknown name is an error already, and its hint knows more: `n mod 2`, `0xff`.
      if (args[index].kind === "variable" && !analysis.referents.has(args[index])) return;
      analysis.report(tooManyArguments(callee, whole, index, args));
    };
    // With too many arguments, there is no telling which was meant for which parameter.
    const crowded = arityOf(whole) < args.length && resultOf(whole).kind !== "unknown";
    if (crowded) leftOver(arityOf(whole));
    let rest = crowded ? this.fresh() : whole;
    for (const [index, arg] of args.entries()) {
      const [from, to] = [this.fresh(), this.fresh()];
      if (unify(rest, { kind: "function", from, to })) leftOver(index);
      const hint = (): string | undefined =>
        args.length === 1 && arg.kind === "tuple" && arg.items.length === arityOf(whole)
          ? "Spaces separate arguments, without parentheses or commas: `f a b`."
          : undefined;
      this.check(arg, from, { subject: `Argument ${index + 1} of ${nameOf(callee)}`, siblings: args, hint });
      rest = to;
    }
    return rest;
  }

  private binding({ pattern, parameters, value }: Binding): void {
    this.level++;
    const type = this.fresh();
    if (parameters.length > 0) this.pattern(pattern, type, ANY);
    this.abstraction(parameters, value, { subject: "This function's result" }, (found) => unify(found, type));
    if (parameters.length === 0) {
      this.pattern(pattern, type, {
        subject: "The pattern",
        because: { span: value.span, message: "it is matched against this" },
      });
    }
    this.level--;
    generalise(type, this.level, this.freshId);
  }

  private pattern(pattern: Pattern, expected: Working, demand: Demand): void {
    if (pattern.kind === "variable") this.bind(pattern, expected);
    else if (pattern.kind !== "wildcard") {
      const is = (found: Working): void => this.blame.require(pattern, found, expected, demand);
      this.data<Pattern>(pattern, expected, is, (part, type, why) => this.pattern(part, type, why));
    }
  }

  /** The forms that terms and patterns share, which are typed alike. */
  private data<Part extends Term | Pattern>(
    node: Term | Pattern,
    expected: Working,
    is: (found: Working) => void,
    checkPart: (part: Part, type: Working, demand: Demand) => void,
  ): void {
    const build = (
      tag: Constructor,
      parts: readonly (Term | Pattern)[],
      subject: (index: number) => string,
    ): void => {
      const args = Array.from({ length: tag.data.arity }, () => this.fresh());
      const whole: Working = { kind: "data", data: tag.data, args };
      // If the outermost types differ, the parts go first, so that the error shows this one in full.
      const head = prune(expected);
      const fits =
        (head.kind === "unknown" && head.rigid === undefined) ||
        (head.kind === "data" && head.data === tag.data);
      if (fits) is(whole);
      const fields = this.analysis.fields.get(tag) ?? tag.fields;
      for (const [index, part] of parts.entries()) {
        const field =
          node.kind === "list" ? args[0] : substitute(fields[index], (id) => args[id] ?? this.fresh());
        checkPart(part as Part, field, { subject: subject(index), siblings: node });
      }
      if (!fits) is(whole);
    };
    switch (node.kind) {
      case "integer":
      case "boolean":
        is(node.kind === "integer" ? INTEGER : BOOLEAN);
        break;
      case "unit":
        build(tupleOf(0).constructors[0], [], String);
        break;
      case "tuple":
        build(
          tupleOf(node.items.length).constructors[0],
          node.items,
          (index) => `Item ${index + 1} of this tuple`,
        );
        break;
      case "list":
        build(LIST.constructors[0], node.items, () => "An element of this list");
        break;
      case "cons":
        build(
          LIST.constructors[1],
          [node.head, node.tail],
          (index) => `The ${index === 0 ? "left" : "right"} side of \`::\``,
        );
        break;
      case "leaf":
        build(BST.constructors[0], [], String);
        break;
      case "node":
        build(BST.constructors[1], node.fields, (index) => `The ${NODE_FIELDS[index]} of this node`);
        break;
      case "construct": {
        const tag = this.analysis.tags.get(node.name);
        if (tag?.fields.length === node.fields.length) {
          build(tag, node.fields, (index) => `Field ${index + 1} of \`${tag.name}\``);
          break;
        }
        if (tag) this.analysis.report(wrongFields(node.span, tag, node.fields, true));
        for (const part of node.fields) checkPart(part as Part, this.fresh(), ANY);
        break;
      }
    }
  }
}
