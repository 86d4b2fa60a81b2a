// Turns the sugar of a resolved term into the core.
import type { Binding, FunctionParameter, Pattern, Span, Term, TermOf } from "@pun-lang/syntax";
import { type Analysis, entry } from "../analysis.js";
import type { Core, CoreArm, CoreBinding, Definition, Variable } from "../core.js";
import { finish, prune, type Working } from "../infer/unknown.js";
import { APPEND } from "../prelude.js";
import { BST, CHAR, type Constructor, LIST, positionOf, tupleOf } from "../type.js";
import { concatenation, conjunction, temporary } from "./chains.js";
import { lowerOperators, negation, operandOf } from "./operators.js";
import { comparedIn, lowerPattern } from "./pattern.js";

/** Types with more parts than this are not looked through for `Char`. */
const MOST_PARTS_OF_TEXT = 60;

function mentionsChar(whole: Working): boolean {
  const parts = [whole];
  let found = false;
  for (const part of parts) {
    const type = prune(part);
    if (type.kind === "function" || parts.length > MOST_PARTS_OF_TEXT) return false;
    if (type.kind === "data") parts.push(...type.args);
    found ||= type.kind === "data" && type.data === CHAR;
  }
  return found;
}

const typed = (core: Core, type: Working | undefined): Core =>
  type && mentionsChar(type) ? { ...core, type: finish(type) } : core;

const local = (variable: Variable): Core => ({ kind: "local", variable, span: variable.span });

export class Lowering {
  constructor(
    private readonly analysis: Analysis,
    /** Finds one of the prelude's definitions, the private ones too. */
    private readonly prelude: (name: string) => Definition,
  ) {}

  private readonly append = (): Definition => this.prelude(APPEND);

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
      case "float":
        return { kind: "constant", of: "float", value: term.value, span };
      case "character":
      case "string":
        return { kind: "constant", of: term.kind, value: term.value, span };
      case "variable": {
        const referent = entry(this.analysis.referents, term);
        if (referent.kind === "variable") return { kind: "local", variable: referent, span };
        const type = operandOf(this.analysis.operands.get(term));
        const definition = type === "integer" ? referent : this.prelude(`${referent.name}-${type}'`);
        return { kind: "global", definition, span };
      }
      case "annotated":
        return { ...this.term(term.term), span };
      case "record":
        return this.record(term);
      case "select":
        return term.labels.reduce((subject: Core, label): Core => {
          const tag = entry(this.analysis.owners, label);
          const index = positionOf(tag, label.text) ?? 0;
          return {
            kind: "field",
            subject,
            tag,
            index,
            span: label === term.labels.at(-1) ? span : { ...subject.span, end: label.span.end },
          };
        }, this.term(term.subject));
      case "section": {
        const parameters = [temporary(span), temporary(span)];
        const body = lowerOperators(term, parameters.map(local), this.analysis, this.append);
        return { kind: "lambda", parameters, body, span };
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
            this.append(),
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
      case "apply": {
        const args = term.args.map(this.passed);
        return { kind: "apply", callee: this.term(term.callee), args, span };
      }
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
        const arms = term.arms.map(({ pattern, guard, body }) => this.arm(pattern, this.term(body), guard));
        return { kind: "case", subject: this.passed(term.subject), arms, span };
      }
      case "negate":
        return negation(this.term(term.operand), operandOf(this.analysis.operands.get(term)), span);
      case "operators": {
        const type = this.analysis.compared.get(term) ?? this.analysis.operands.get(term);
        const operands = term.operands.map((operand, at) =>
          typed(this.term(operand), at < 2 ? type : undefined),
        );
        return { ...lowerOperators(term, operands, this.analysis, this.append), span };
      }
    }
  };

  private readonly passed = (term: Term): Core => typed(this.term(term), this.analysis.passed.get(term));

  private arm(written: Pattern, body: Core, guard?: Term): CoreArm {
    const guards: Core[] = [];
    const pattern = lowerPattern(written, this.analysis, comparedIn(guards));
    if (guard) guards.push(this.term(guard));
    return { pattern, guard: guards.length > 0 ? conjunction(guards) : undefined, body, span: written.span };
  }

  /** Values are evaluated in the order in which they are written, so they get names if that is not their fields'. */
  private record({ tag: name, base, entries, span }: TermOf<"record">): Core {
    const tag = name ? entry(this.analysis.tags, name) : entry(this.analysis.owners, entries[0].label);
    const bindings: CoreBinding[] = [];
    const named = (term: Term): Core => {
      const variable = temporary(term.span);
      bindings.push({ variable, value: this.term(term) });
      return local(variable);
    };
    const subject = base && named(base);
    const positions = entries.map(({ label }) => positionOf(tag, label.text) ?? 0);
    const inOrder = positions.every((position, at) => at === 0 || position > positions[at - 1]);
    const fields = subject
      ? tag.fields.map((_, index): Core => ({ kind: "field", subject, tag, index, span }))
      : [];
    for (const [at, { value }] of entries.entries())
      fields[positions[at]] = inOrder ? this.term(value) : named(value);
    const body: Core = { kind: "construct", tag, fields, span };
    return bindings.length === 0 ? body : { kind: "let", bindings, body, span };
  }

  /** The patterns among the parameters are matched once all the arguments are there. */
  abstraction(written: readonly FunctionParameter[], term: Term, span: Span): Core {
    let body = this.term(term);
    if (written.length === 0) return body;
    const parameters = written.map((parameter) => entry(this.analysis.binders, parameter));
    for (let at = written.length - 1; at >= 0; at--) {
      const { pattern } = written[at];
      const arm = pattern && this.arm(pattern, body);
      if (arm === undefined) continue;
      if (arm.pattern.kind === "any" && !arm.guard) parameters[at] = arm.pattern.variable ?? parameters[at];
      else {
        const subject = typed(local(parameters[at]), this.analysis.types.get(parameters[at]));
        body = { kind: "case", subject, arms: [arm], span: arm.span };
      }
    }
    return { kind: "lambda", parameters, body, span };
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
      const arm = this.arm(binding.pattern, body);
      const { pattern } = arm;
      if (pattern.kind === "any" && !arm.guard) {
        const variable = pattern.variable ?? temporary(binding.span);
        run.push({
          variable,
          value:
            binding.parameters.length > 0 ? { kind: "rec", variable, body: value, span: value.span } : value,
        });
      } else {
        body = {
          kind: "case",
          subject: typed(value, this.analysis.passed.get(binding.value)),
          arms: [{ ...arm, body: flush() }],
          span: binding.span,
        };
      }
    }
    return flush();
  }
}
