// Infers the types of what one file declares.
import { type DeclarationOf, errorAt, type TypeExpression } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { Definition } from "../core.js";
import { guarded } from "../guarded.js";
import {
  checkDistinct,
  type Declared,
  type DeclaredData,
  type DeclaredDefinition,
} from "../resolve/declare.js";
import { nearestBuiltInType } from "../resolve/suggest.js";
import type { TopLevel } from "../resolve/top-level.js";
import { BOOLEAN, variable } from "../type.js";
import { counted } from "../words.js";
import { groups } from "./groups.js";
import { Inference } from "./infer.js";
import { arityOf, show } from "./mismatch.js";
import { BUILT_IN, type Openings, readType } from "./read-type.js";
import { forEachPart, generalise, memoised, substitute, unify, unknown, type Working } from "./unknown.js";

interface Signature {
  /** With rigid unknowns for its type variables. */
  readonly type: Working;
  /** For the uses of the definition, if the signature has no blank and so does not depend on the body. */
  readonly scheme: Working | undefined;
}

/** Definitions that are inferred together are not yet polymorphic, so `a` means one type in all their signatures. */
function shareTypeVariables(types: readonly Working[]): void {
  const firsts = new Map<string, Working>();
  for (const type of types) {
    forEachPart(type, (part) => {
      if (part.kind !== "unknown" || part.rigid === undefined) return;
      const first = firsts.get(part.rigid) ?? part;
      if (first === part) firsts.set(part.rigid, part);
      else part.link = first;
    });
  }
}

export class DeclarationInference {
  constructor(
    private readonly topLevel: TopLevel,
    private readonly analysis: Analysis,
    private readonly inference = new Inference(analysis),
  ) {}

  private read(written: TypeExpression, openings: Openings): Working {
    return readType(written, openings, this.topLevel, this.analysis);
  }

  private data({ declaration, tags }: DeclaredData): void {
    const { name, parameters, constructors } = declaration;
    checkDistinct(parameters, "parameter", (error) => this.analysis.report(error));
    for (const { text, span } of parameters.filter(({ text }) => BUILT_IN.has(text))) {
      const title = `\`${text}\` is a built-in type, so it cannot be a parameter`;
      this.analysis.report(errorAt(span, title, "", "A parameter is a type variable, such as `a`."));
    }
    const positions = new Map(parameters.map(({ text }, index) => [text, index]));
    // A variable past the parameters is a fresh unknown at each use, so a field with an error fits them all.
    const mistake = (): Working => variable(parameters.length);
    const reported = new Set<string>();
    const openings: Openings = {
      variable: ({ text, span }) => {
        const index = positions.get(text);
        if (index !== undefined) return variable(index);
        const meant = nearestBuiltInType(text);
        const hint = meant
          ? `Did you mean \`${meant}\`?`
          : `To make it a parameter, write \`data ${name.text} ${text} = …\`.`;
        if (!reported.has(text))
          this.analysis.report(errorAt(span, `Unknown type \`${text}\``, "not defined", hint));
        reported.add(text);
        return mistake();
      },
      blank: memoised(() => unknown(0)),
      mistake,
    };
    for (const [index, { fields }] of constructors.entries()) {
      this.analysis.fields.set(
        tags[index],
        fields.map((field) => this.read(field, openings)),
      );
    }
  }

  private signature(written: TypeExpression): Signature {
    const names: string[] = [];
    const numbered = memoised((name: string) => variable(names.push(name) - 1));
    let complete = true;
    const open = (): Working => {
      complete = false;
      return unknown(1);
    };
    const scheme = this.read(written, {
      variable: ({ text }) => numbered(text),
      blank: memoised(open),
      mistake: open,
    });
    const type = substitute(
      scheme,
      memoised((id) => unknown(1, names[id])),
    );
    return { type, scheme: complete ? scheme : undefined };
  }

  private definition({ declaration, signature }: DeclaredDefinition, type: Working): void {
    const { name, parameters, body } = declaration;
    const because = signature && { span: signature.type.span, message: "the signature says so" };
    const subject = parameters.length > 0 ? `The result of \`${name.text}\`` : `\`${name.text}\``;
    this.inference.level = 1;
    const hint = (found: Working): string | undefined =>
      signature && arityOf(type) > parameters.length + arityOf(found)
        ? `The signature has ${counted(arityOf(type), "parameter")}, but the definition has ${parameters.length || "none"}.`
        : undefined;
    this.inference.abstraction(parameters, body, { subject, because, hint }, (found) => {
      if (unify(found, type) === undefined) return;
      const title = `\`${name.text}\` has ${counted(parameters.length, "parameter")}, but its type is ${show(type)}`;
      this.analysis.report({
        severity: "error",
        title,
        labels: [{ span: name.span, message: "" }, ...(because ? [because] : [])],
      });
    });
  }

  private property({ parameters, body }: DeclarationOf<"property">): void {
    const fresh = (): Working => unknown(1);
    const named = memoised((_: string) => fresh());
    const openings: Openings = { variable: ({ text }) => named(text), blank: named, mistake: fresh };
    for (const { name, annotation } of parameters) {
      this.inference.bind(name, annotation ? this.read(annotation, openings) : fresh());
    }
    this.inference.level = 1;
    this.inference.check(body, BOOLEAN, { subject: "The body of a property" });
  }

  /** Definitions go in the order of their dependencies, so that each is polymorphic for those that use it. */
  file(declared: Declared, uses: ReadonlyMap<Definition, Iterable<Definition>>): void {
    const { analysis } = this;
    for (const data of declared.dataTypes)
      guarded(data.declaration.name.span, analysis, () => this.data(data));

    const members = declared.definitions.map((item) => {
      const { signature, definition } = item;
      const read = signature && guarded(signature.name.span, analysis, () => this.signature(signature.type));
      const type = read?.type ?? unknown(1);
      analysis.types.set(definition, read?.scheme ?? type);
      return { item, type, known: read?.scheme !== undefined };
    });
    const unsigned = new Map(
      members.filter(({ known }) => !known).map((member) => [member.item.definition, member]),
    );
    const needs = ({ item }: (typeof members)[number]): typeof members =>
      Array.from(uses.get(item.definition) ?? []).flatMap((used) => unsigned.get(used) ?? []);

    for (const group of groups(members, needs)) {
      const errors = analysis.diagnostics.length;
      if (group.length > 1) shareTypeVariables(group.map(({ type }) => type));
      for (const { item, type } of group)
        guarded(item.definition.span, analysis, () => this.definition(item, type));
      for (const { item, type, known } of group) {
        if (known) continue;
        if (analysis.diagnostics.length === errors) {
          guarded(item.definition.span, analysis, () => generalise(type, 0, this.inference.freshId));
        }
        // A type that came of a mistake would only cause further errors, so such a definition fits every use.
        if (analysis.diagnostics.length > errors) analysis.types.set(item.definition, variable(0));
      }
    }
    for (const property of declared.properties)
      guarded(property.name.span, analysis, () => this.property(property));
  }
}
