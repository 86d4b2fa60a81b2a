// The typing rules. Comments give the names that the paper's figure has for them.
import type {
  Binding,
  FunctionParameter,
  Name,
  Pattern,
  Term,
  TermOf,
  TypeExpression,
} from "@pun-lang/syntax";
import { type Analysis, entry } from "../analysis.js";
import type { Definition, Variable } from "../core.js";
import { inPrelude, OVERLOADED } from "../prelude.js";
import type { TopLevel } from "../resolve/top-level.js";
import { BOOLEAN, INTEGER } from "../type.js";
import { Blame } from "./blame.js";
import { inferData } from "./data.js";
import {
  ANY,
  arityOf,
  type Demand,
  emptyAnnotation,
  looksLikeIndexing,
  nameOf,
  resultOf,
  tooManyArguments,
  wrongFields,
} from "./mismatch.js";
import { inferOperators, inferSection } from "./operators.js";
import { isTypeVariable, lookalikeWarner, type Openings, readType } from "./read-type.js";
import { Records } from "./records.js";
import {
  Allowance,
  generalise,
  instantiate,
  isFree,
  memoised,
  type Need,
  prune,
  unify,
  unknown,
  type Working,
} from "./unknown.js";

const notACondition = (found: Working): string | undefined =>
  prune(found).kind === "integer"
    ? "An integer is not true or false. Compare it, as in `n != 0`."
    : undefined;

/** The type with another in each place of `integer`. */
export function atType(type: Working, operand: Working): Working {
  if (type.kind === "function")
    return { ...type, from: atType(type.from, operand), to: atType(type.to, operand) };
  if (type.kind === "data") return { ...type, args: type.args.map((arg) => atType(arg, operand)) };
  return type.kind === "integer" ? operand : type;
}

export class Inference {
  /** Top-level definitions are inferred at level 1. */
  level = 1;
  private variables = 0;
  private readonly allowance = new Allowance();

  /** The types of the operands in the definitions that are being inferred. */
  private readonly operands: Working[] = [];

  readonly blame: Blame;
  readonly records: Records = new Records(this);

  constructor(
    readonly analysis: Analysis,
    readonly topLevel: TopLevel,
  ) {
    this.blame = new Blame(analysis);
  }

  readonly freshId = (): number => this.variables++;

  fresh(): Working {
    return unknown(this.level);
  }

  /** The one type at which this use of an operator, or of a function such as `sort`, is taken. */
  operand(use: Term, needs: Need): Working {
    const type = unknown(this.level);
    type.needs = needs;
    this.operands.push(type);
    this.analysis.operands.set(use, type);
    return type;
  }

  /** Ends a definition, and decides what it left open. `errors` is how many there were before it. */
  settle(errors: number): void {
    this.records.settle(this.analysis.errors > errors);
    for (const type of this.operands.splice(0)) if (prune(type).kind === "unknown") unify(type, INTEGER);
  }

  /** For annotations, whose type variables and blanks are inferred. */
  openings(): Openings {
    const fresh = (): Working => this.fresh();
    const named = memoised((_: string) => fresh());
    const warn = lookalikeWarner(this.analysis);
    const variable = (name: Name): Working => {
      warn(name);
      return named(name.text);
    };
    return { variable, blank: named, mistake: fresh };
  }

  private annotation(written: TypeExpression): Working {
    if (written.kind !== "named" || written.args.length > 0 || !isTypeVariable(written.name))
      return readType(written, this.openings(), this.topLevel, this.analysis);
    this.analysis.report(emptyAnnotation(written.name));
    return this.fresh();
  }

  private typeOf(referent: Variable | Definition, use: Term): Working | undefined {
    const inferred = this.analysis.types.get(referent);
    if (inferred || referent.kind === "variable")
      return inferred && instantiate(inferred, this.level, this.allowance);
    const needs = inPrelude(referent.span) ? OVERLOADED.get(referent.name) : undefined;
    return needs
      ? atType(referent.type, this.operand(use, needs))
      : instantiate(referent.type, this.level, this.allowance);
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
        const type = referent && this.typeOf(referent, term);
        if (type) is(type);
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
      case "float":
      case "character":
      case "string":
      case "record":
        inferData<Term>(term, expected, true, this, is, (part, type, why) => this.check(part, type, why));
        break;
      case "select": {
        const { subject } = term;
        let holder = this.infer(subject);
        let { span } = subject;
        // An unknown constructor is an error already, and its hint knows more: `Math.max`.
        if (subject.kind === "construct" && !this.analysis.tags.has(subject.name)) break;
        for (const label of term.labels) {
          if (this.blame.count > errors) break;
          [holder] = this.records.use({ holder, labels: [label], span, whole: false });
          span = { ...span, end: label.span.end };
        }
        gives(holder);
        break;
      }
      case "annotated": {
        const type = this.annotation(term.type);
        this.check(term.term, type, {
          subject: "This",
          because: { span: term.type.span, message: "the annotation says so" },
        });
        gives(type);
        break;
      }
      case "section":
        is(inferSection(term, this));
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
        this.analysis.passed.set(term.subject, subject);
        const because = { span: term.subject.span, message: "it is matched against this" };
        const matches = { subject: "The pattern", because };
        const arm = this.alike(expected, demand, "arm");
        for (const { pattern, guard, body } of term.arms) {
          this.pattern(pattern, subject, matches);
          if (guard) this.check(guard, BOOLEAN, { subject: "A guard", hint: notACondition });
          arm(body);
        }
        break;
      }
      case "negate": {
        const type = this.operand(term, "arithmetic");
        this.check(term.operand, type, { subject: "The operand of `-`" });
        is(type);
        break;
      }
      case "operators": // Plus, Leq
        gives(inferOperators(term, this));
        break;
    }
  }

  /** Checks alternatives that share a type. If nothing else fixes that type, the first one does. */
  private alike(expected: Working, demand: Demand, noun: string): (term: Term) => void {
    const free = isFree(prune(expected));
    let current = demand;
    return (term) => {
      this.check(term, expected, current);
      if (!free || current !== demand || isFree(prune(expected))) return;
      current = {
        subject: `Every ${noun}`,
        because: { span: term.span, message: `an earlier ${noun} sets the type` },
      };
    };
  }

  /** `is` ties the function's type to what is expected of it, before the body is checked. */
  abstraction(
    parameters: readonly FunctionParameter[],
    body: Term,
    demand: Demand,
    is: (found: Working) => void,
  ): void {
    const inputs = parameters.map(() => this.fresh());
    const result = this.fresh();
    is(inputs.reduceRight((to, from) => ({ kind: "function", from, to }), result));
    for (const [index, parameter] of parameters.entries()) {
      this.bind(parameter, inputs[index]);
      if (parameter.pattern) this.pattern(parameter.pattern, inputs[index], { subject: "This parameter" });
    }
    this.check(body, result, demand);
  }

  private application({ callee, args, span }: TermOf<"apply">): Working {
    const { analysis } = this;
    const tag = callee.kind === "construct" && callee.fields.length === 0 && analysis.tags.get(callee.name);
    const misapplied = tag && tag.fields.length > 0;
    if (misapplied) analysis.report(wrongFields(span, tag, args, false));
    const whole = misapplied ? this.fresh() : this.infer(callee);
    const indexing =
      isFree(prune(whole)) && analysis.referents.has(callee) ? looksLikeIndexing(callee, args[0]) : undefined;
    if (indexing) analysis.report(indexing);
    const leftOver = (index: number): void => {
      // An unknown name is an error already, and its hint knows more: `n mod 2`, `0xff`.
      if (args[index].kind === "variable" && !analysis.referents.has(args[index])) return;
      analysis.report(tooManyArguments(callee, whole, index, args));
    };
    // With too many arguments, there is no telling which was meant for which parameter.
    const result = resultOf(whole);
    const crowded = arityOf(whole) < args.length && (result.kind !== "unknown" || result.needs !== undefined);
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
      analysis.passed.set(arg, from);
      rest = to;
    }
    return rest;
  }

  private binding({ pattern, parameters, value }: Binding): void {
    const { mark } = this.records;
    this.level++;
    const type = this.fresh();
    if (parameters.length > 0) this.pattern(pattern, type, ANY);
    this.abstraction(parameters, value, { subject: "This function's result" }, (found) => unify(found, type));
    if (parameters.length === 0) {
      this.analysis.passed.set(value, type);
      this.pattern(pattern, type, {
        subject: "The pattern",
        because: { span: value.span, message: "it is matched against this" },
      });
    }
    this.records.hold(mark, this.level - 1);
    this.level--;
    generalise(type, this.level, this.freshId);
  }

  private pattern(pattern: Pattern, expected: Working, demand: Demand): void {
    if (pattern.kind === "variable") this.bind(pattern, expected);
    else if (pattern.kind === "annotated") {
      const type = this.annotation(pattern.type);
      this.blame.require(pattern.type, type, expected, demand);
      this.pattern(pattern.pattern, type, demand);
    } else if (pattern.kind !== "wildcard") {
      const is = (found: Working): void => this.blame.require(pattern, found, expected, demand);
      inferData<Pattern>(pattern, expected, false, this, is, (part, type, why) =>
        this.pattern(part, type, why),
      );
    }
  }
}
