// Ties each name in a term to what it means.

import {
  childrenOf,
  type FunctionParameter,
  type Name,
  type Pattern,
  type Term,
  type TermOf,
} from "@pun-lang/syntax";
import { patternsIn } from "@pun-lang/syntax/internal";
import type { Analysis } from "../analysis.js";
import type { Definition, Variable } from "../core.js";
import { checkDistinct } from "./declare.js";
import type { TopLevel } from "./top-level.js";

class Resolver {
  readonly uses = new Set<Definition>();
  /** For each name, its bindings from the outermost to the innermost. */
  private readonly locals = new Map<string, Variable[]>();
  private readonly bound: string[] = [];
  /** The names that have had their error. One is enough for a declaration. */
  private readonly unresolved = new Set<string>();
  /** The patterns of the `let`s whose values are being read. */
  private readonly pending: Pattern[] = [];

  constructor(
    private readonly topLevel: TopLevel,
    private readonly analysis: Analysis,
    private readonly inProperty: boolean,
  ) {}

  private bind(node: Name | Pattern, name: string): void {
    const variable: Variable = { kind: "variable", name, span: node.span };
    this.analysis.binders.set(node, variable);
    if (name === "_") return;
    const stack = this.locals.get(name) ?? [];
    stack.push(variable);
    this.locals.set(name, stack);
    this.bound.push(name);
  }

  private scoped(work: () => void): void {
    const outer = this.bound.length;
    work();
    for (const name of this.bound.splice(outer)) this.locals.get(name)?.pop();
  }

  under(parameters: readonly FunctionParameter[], body: Term): void {
    this.scoped(() => {
      const names = parameters.flatMap((parameter) => {
        this.bind(parameter, parameter.text);
        return parameter.pattern ? this.bindPattern(parameter.pattern) : [parameter];
      });
      checkDistinct(names, "parameter", (error) => this.analysis.report(error));
      this.term(body);
    });
  }

  private tag(name: Name): void {
    const tag = this.unresolved.has(name.text) ? undefined : this.topLevel.tag(name);
    if (tag) this.analysis.tags.set(name, tag);
    else this.unresolved.add(name.text);
  }

  private global({ name, span }: TermOf<"variable">): Definition | undefined {
    if (this.unresolved.has(name)) return undefined;
    const definition = this.topLevel.value(
      { text: name, span },
      () => this.bound,
      () => this.whyUnbound(name),
    );
    if (definition) this.uses.add(definition);
    else this.unresolved.add(name);
    return definition;
  }

  private whyUnbound(name: string): string | undefined {
    if (this.pending.some((pattern) => pattern.kind === "variable" && pattern.name === name)) {
      return `A \`let\` can call itself only if it has parameters: \`let ${name} x = … in\`.`;
    }
    if (this.locals.has(name)) return `The \`${name}\` that is bound earlier is not in scope here.`;
    return this.inProperty && name.length <= 3
      ? `To test every \`${name}\`, add it to the property's parameters.`
      : undefined;
  }

  /** Gives the names that it binds. */
  private bindPattern(whole: Pattern): Name[] {
    const names: Name[] = [];
    const visit = (pattern: Pattern): void => {
      if (pattern.kind === "variable") {
        this.bind(pattern, pattern.name);
        names.push({ text: pattern.name, span: pattern.span });
      }
      if (pattern.kind === "construct") this.tag(pattern.name);
      if (pattern.kind === "record" && pattern.tag) this.tag(pattern.tag);
      patternsIn(pattern).forEach(visit);
    };
    visit(whole);
    return names;
  }

  private pattern(whole: Pattern): void {
    const names = this.bindPattern(whole);
    const hint = "A pattern binds each name once. Use two names, and compare them with `==`.";
    checkDistinct(names, "variable", (error) => this.analysis.report(error), hint);
  }

  private term(term: Term): void {
    switch (term.kind) {
      case "variable": {
        const referent = this.locals.get(term.name)?.at(-1) ?? this.global(term);
        if (referent) this.analysis.referents.set(term, referent);
        break;
      }
      case "lambda":
        this.under(term.parameters, term.body);
        break;
      case "rec":
        this.under([term.name], term.body);
        break;
      case "let":
        this.scoped(() => {
          for (const { pattern, parameters, value } of term.bindings) {
            if (parameters.length > 0) this.pattern(pattern);
            this.pending.push(pattern);
            this.under(parameters, value);
            this.pending.pop();
            if (parameters.length === 0) this.pattern(pattern);
          }
          this.term(term.body);
        });
        break;
      case "case":
        this.term(term.subject);
        for (const { pattern, guard, body } of term.arms) {
          this.scoped(() => {
            this.pattern(pattern);
            if (guard) this.term(guard);
            this.term(body);
          });
        }
        break;
      default:
        if (term.kind === "construct") this.tag(term.name);
        if (term.kind === "record" && term.tag) this.tag(term.tag);
        for (const child of childrenOf(term)) this.term(child.term);
    }
  }
}

/** Returns the definitions that the body uses. */
export function resolve(
  parameters: readonly FunctionParameter[],
  body: Term,
  topLevel: TopLevel,
  analysis: Analysis,
  inProperty = false,
): ReadonlySet<Definition> {
  const resolver = new Resolver(topLevel, analysis, inProperty);
  resolver.under(parameters, body);
  return resolver.uses;
}
