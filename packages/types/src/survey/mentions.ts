// Walks one file, and notes each name with the meaning that the passes gave it.
import {
  childrenOf,
  type DeclarationOf,
  highlight,
  type Name,
  type Pattern,
  type Span,
  type Term,
  type TypeExpression,
} from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { Variable } from "../core.js";
import { guarded } from "../guarded.js";
import { isTypeVariable, partsOfType } from "../infer/read-type.js";
import type { Inferred } from "../passes.js";
import type { DeclaredData, DeclaredDefinition } from "../resolve/declare.js";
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
  readonly all: Mention[] = [];
  /** Of two that overlap, the inner one comes later. */
  readonly locals: (Reach & { readonly meaning: Meaning })[] = [];
  private readonly variables = new Map<Variable, Meaning>();
  private print: Printer = propertyPrinter;

  constructor(
    private readonly file: Inferred,
    private readonly meanings: Meanings,
    private readonly analysis: Analysis,
  ) {
    for (const data of file.dataTypes) guarded(data.declaration.span, analysis, () => this.data(data));
    for (const item of file.definitions)
      guarded(item.declaration.span, analysis, () => this.definition(item));
    for (const property of file.properties) guarded(property.span, analysis, () => this.property(property));
    this.all.sort((a, b) => a.span.start - b.span.start);
  }

  private note(span: Span, meaning: Meaning | undefined): void {
    if (meaning) this.all.push({ span, meaning });
  }

  private data({ declaration, tags }: DeclaredData): void {
    this.note(declaration.name.span, this.meanings.data(tags[0].data));
    const variables = new Map<string, Meaning>();
    for (const parameter of declaration.parameters) this.typeVariable(parameter, variables);
    for (const [index, { name, fields }] of declaration.constructors.entries()) {
      this.note(name.span, this.meanings.tag(tags[index]));
      for (const field of fields) this.type(field, variables);
    }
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
      const declared = this.file.visible.types.get(text);
      if (isTypeVariable(part.name)) this.typeVariable(part.name, variables);
      else if (declared?.length === 1) this.note(span, this.meanings.data(declared[0]));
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

  private under(parameters: readonly Name[], body: Term, kind: "parameter" | "local" = "parameter"): void {
    // A name that is still being typed is not yet in scope.
    const reach = { from: (parameters.at(-1)?.span.end ?? 0) + 1, to: body.span.end };
    for (const parameter of parameters) this.bind(kind, parameter, reach);
    this.term(body);
  }

  private tag(name: Name): void {
    const tag = this.analysis.tags.get(name);
    this.note(name.span, tag && this.meanings.tag(tag));
  }

  private pattern(pattern: Pattern, reach: Reach): void {
    if (pattern.kind === "variable") this.bind("local", pattern, reach);
    if (pattern.kind === "construct") this.tag(pattern.name);
    if (pattern.kind === "cons") for (const part of [pattern.head, pattern.tail]) this.pattern(part, reach);
    if ("items" in pattern) for (const part of pattern.items) this.pattern(part, reach);
    if ("fields" in pattern) for (const part of pattern.fields) this.pattern(part, reach);
  }

  private term(term: Term): void {
    switch (term.kind) {
      case "variable": {
        const referent = this.analysis.referents.get(term);
        if (referent?.kind === "definition") this.note(bare(term.span), this.meanings.definition(referent));
        else if (referent) this.note(bare(term.span), this.variables.get(referent));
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
        for (const { pattern, body } of term.arms) {
          this.pattern(pattern, { from: pattern.span.end + 1, to: body.span.end });
          this.term(body);
        }
        break;
      default:
        if (term.kind === "construct") this.tag(term.name);
        for (const child of childrenOf(term)) this.term(child.term);
    }
  }
}
