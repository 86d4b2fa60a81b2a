// Walks one file, and notes each name with the meaning that the passes gave it.
import {
  childrenOf,
  type DeclarationOf,
  type FunctionParameter,
  highlight,
  type Name,
  type Pattern,
  type Span,
  type Term,
  type TypeExpression,
} from "@pun-lang/syntax";
import { patternsIn } from "@pun-lang/syntax/internal";
import type { Analysis } from "../analysis.js";
import type { Variable } from "../core.js";
import { guarded } from "../guarded.js";
import { isTypeVariable, partsOfType } from "../infer/read-type.js";
import type { Inferred } from "../passes.js";
import type { DeclaredAlias, DeclaredData, DeclaredDefinition, DeclaredForeign } from "../resolve/declare.js";
import { positionOf } from "../type.js";
import { type Meaning, type Meanings, meaning, type Printer, propertyPrinter } from "./meanings.js";

/** A name in the source. */
export interface Mention {
  readonly span: Span;
  readonly meaning: Meaning;
}

/** The offsets between which a local name can be used, both included. */
interface Reach {
  readonly from: number;
  readonly to: number;
}

/** Parentheses widen the span of the name that they hold. */
function bare(span: Span): Span {
  const { source, start, end } = span;
  if (source.text[start] !== "(") return span;
  const word = highlight({ name: source.name, text: source.text.slice(start, end) }).find(
    ({ kind }) => kind === "name",
  );
  return word ? { source, start: start + word.span.start, end: start + word.span.end } : span;
}

export class Mentions {
  /** The name in `{ sku }` is mentioned twice: as a field, and then as a variable. */
  readonly all: Mention[] = [];
  /** Of two that overlap, the inner one comes later. */
  readonly locals: (Reach & { readonly meaning: Meaning })[] = [];
  /** The types that are written inside terms and patterns. */
  readonly annotations: Span[] = [];
  private readonly variables = new Map<Variable, Meaning>();
  private print: Printer = propertyPrinter;

  constructor(
    private readonly file: Inferred,
    private readonly meanings: Meanings,
    private readonly analysis: Analysis,
  ) {
    for (const data of file.dataTypes) guarded(data.declaration.span, analysis, () => this.data(data));
    for (const alias of file.aliases) guarded(alias.declaration.span, analysis, () => this.alias(alias));
    for (const one of file.foreign) guarded(one.item.span, analysis, () => this.foreign(one));
    for (const item of file.definitions)
      guarded(item.declaration.span, analysis, () => this.definition(item));
    for (const property of file.properties) guarded(property.span, analysis, () => this.property(property));
    this.all.sort((a, b) => a.span.start - b.span.start);
  }

  private note(span: Span, meaning: Meaning | undefined): void {
    if (meaning) this.all.push({ span, meaning });
  }

  private data({ declaration, tags }: DeclaredData): void {
    this.note(declaration.name.span, this.meanings.type(tags[0].data));
    const variables = new Map<string, Meaning>();
    for (const parameter of declaration.parameters) this.typeVariable(parameter, variables);
    for (const [index, { name, fields, labels = [] }] of declaration.constructors.entries()) {
      if (!declaration.record) this.note(name.span, this.meanings.tag(tags[index]));
      for (const [at, { span }] of labels.entries()) this.note(span, this.meanings.fields(tags[index])[at]);
      for (const field of fields) this.type(field, variables);
    }
  }

  private alias({ declaration, alias }: DeclaredAlias): void {
    this.note(declaration.name.span, this.meanings.type(alias));
    const variables = new Map<string, Meaning>();
    for (const parameter of declaration.parameters) this.typeVariable(parameter, variables);
    this.type(declaration.type, variables);
  }

  private foreign({ definition, item }: DeclaredForeign): void {
    this.note(item.name.span, this.meanings.definition(definition));
    this.type(item.type, new Map());
  }

  private definition({ definition, declaration, signature }: DeclaredDefinition): void {
    // Definitions that wrongly share a name also share its signature.
    if (signature && this.file.scope.values.get(definition.name)?.[0] === definition) {
      this.note(signature.name.span, this.meanings.definition(definition));
      this.type(signature.type, new Map());
    }
    this.note(declaration.name.span, this.meanings.definition(definition));
    this.print = (type) => this.meanings.printerOf(definition).print(type);
    this.under(declaration.parameters, declaration.body);
  }

  private property(declaration: DeclarationOf<"property">): void {
    const { name, parameters, body } = declaration;
    this.note(name.span, this.meanings.property(declaration));
    const variables = new Map<string, Meaning>();
    for (const { annotation } of parameters) if (annotation) this.type(annotation, variables);
    this.print = propertyPrinter;
    this.under(
      parameters.map(({ name }) => name),
      body,
    );
  }

  /** The first mention of a type variable in a declaration defines it. */
  private typeVariable({ text, span }: Name, variables: Map<string, Meaning>): void {
    if (!variables.has(text)) variables.set(text, meaning("type variable", text, span));
    this.note(span, variables.get(text));
  }

  private type(written: TypeExpression, variables: Map<string, Meaning>): void {
    for (const part of partsOfType(written)) {
      if (part.kind !== "named") continue;
      const { text, span } = part.name;
      const declared = this.file.visible.types.get(text) ?? this.file.visible.aliases.get(text);
      if (isTypeVariable(part.name)) this.typeVariable(part.name, variables);
      else if (declared?.length === 1) this.note(span, this.meanings.type(declared[0]));
      // `()` is read as the name `unit`, but is no name.
      else if (span.source.text[span.start] !== "(") this.note(span, this.meanings.builtIn.get(text));
    }
  }

  private bind(kind: "parameter" | "local", binder: Name | Pattern, reach: Reach): void {
    const variable = this.analysis.binders.get(binder);
    if (variable === undefined) return;
    const span = bare(binder.span);
    const meaning = this.meanings.local(kind, variable, span, this.print);
    this.variables.set(variable, meaning);
    this.note(span, meaning);
    if (variable.name !== "_") this.locals.push({ ...reach, meaning });
  }

  private under(
    parameters: readonly FunctionParameter[],
    body: Term,
    kind: "parameter" | "local" = "parameter",
  ): void {
    // A name that is still being typed is not yet in scope.
    const reach = { from: (parameters.at(-1)?.span.end ?? 0) + 1, to: body.span.end };
    for (const parameter of parameters) {
      if (parameter.pattern) this.pattern(parameter.pattern, reach, kind);
      else this.bind(kind, parameter, reach);
    }
    this.term(body);
  }

  private tag(name: Name): void {
    const tag = this.analysis.tags.get(name);
    this.note(name.span, tag && this.meanings.tag(tag));
  }

  private label(label: Name): void {
    const tag = this.analysis.owners.get(label);
    const at = tag && positionOf(tag, label.text);
    if (tag && at !== undefined)
      this.note(label.span, this.meanings.field(tag, at, this.analysis.holders.get(label), this.print));
  }

  /** The constructor, fields and types that a node names itself. */
  private namesOf(node: Term | Pattern): void {
    if (node.kind === "construct") this.tag(node.name);
    if (node.kind === "select") for (const label of node.labels) this.label(label);
    if (node.kind === "record") {
      if (node.tag) this.tag(node.tag);
      for (const { label } of node.entries) this.label(label);
    }
    if (node.kind === "annotated") {
      this.annotations.push(node.type.span);
      this.type(node.type, new Map());
    }
  }

  private pattern(pattern: Pattern, reach: Reach, kind: "parameter" | "local" = "local"): void {
    if (pattern.kind === "variable") this.bind(kind, pattern, reach);
    this.namesOf(pattern);
    for (const part of patternsIn(pattern)) this.pattern(part, reach, kind);
  }

  private term(term: Term): void {
    switch (term.kind) {
      case "variable": {
        const referent = this.analysis.referents.get(term);
        const operand = this.analysis.operands.get(term);
        const span = bare(term.span);
        if (referent?.kind !== "definition") this.note(span, referent && this.variables.get(referent));
        else if (operand) this.note(span, this.meanings.overloaded(referent, operand, this.print));
        else this.note(span, this.meanings.definition(referent));
        break;
      }
      case "lambda":
        this.under(term.parameters, term.body);
        break;
      case "rec":
        this.under([term.name], term.body, "local");
        break;
      case "let":
        for (const { pattern, parameters, value } of term.bindings) {
          const from = (parameters.length > 0 ? pattern : value).span.end + 1;
          this.pattern(pattern, { from, to: term.body.span.end });
          this.under(parameters, value);
        }
        this.term(term.body);
        break;
      case "case":
        this.term(term.subject);
        for (const { pattern, guard, body } of term.arms) {
          this.pattern(pattern, { from: pattern.span.end + 1, to: body.span.end });
          if (guard) this.term(guard);
          this.term(body);
        }
        break;
      default:
        this.namesOf(term);
        for (const child of childrenOf(term)) this.term(child.term);
    }
  }
}
