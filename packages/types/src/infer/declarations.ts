// Infers the types of what one file declares.
import type { DeclarationOf, TypeExpression } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { Definition } from "../core.js";
import { readForeignTypes } from "../foreign.js";
import { guarded } from "../guarded.js";
import type { Declared, DeclaredDefinition } from "../resolve/declare.js";
import type { TopLevel } from "../resolve/top-level.js";
import { BOOLEAN, variable } from "../type.js";
import { counted } from "../words.js";
import { groups } from "./groups.js";
import { Inference } from "./infer.js";
import { arityOf, show } from "./mismatch.js";
import { lookalikeWarner, type Openings, readType } from "./read-type.js";
import { readTypeDeclarations } from "./type-declarations.js";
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
    private readonly inference = new Inference(analysis, topLevel),
  ) {}

  private read(written: TypeExpression, openings: Openings): Working {
    return readType(written, openings, this.topLevel, this.analysis);
  }

  private signature(written: TypeExpression): Signature {
    const names: string[] = [];
    const numbered = memoised((name: string) => variable(names.push(name) - 1));
    let complete = true;
    const open = (): Working => {
      complete = false;
      return unknown(1);
    };
    const warn = lookalikeWarner(this.analysis);
    const scheme = this.read(written, {
      variable: (name) => {
        warn(name);
        return numbered(name.text);
      },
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
    const { inference, analysis } = this;
    const errors = analysis.errors;
    inference.level = 1;
    const openings = inference.openings();
    for (const { name, annotation } of parameters)
      inference.bind(name, annotation ? this.read(annotation, openings) : inference.fresh());
    inference.check(body, BOOLEAN, { subject: "The body of a property" });
    inference.settle(errors);
  }

  /** Definitions go in the order of their dependencies, so that each is polymorphic for those that use it. */
  file(declared: Declared, uses: ReadonlyMap<Definition, Iterable<Definition>>): void {
    const { analysis } = this;
    readTypeDeclarations(declared, this.topLevel, analysis);
    readForeignTypes(declared, this.topLevel, analysis);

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
      const errors = analysis.errors;
      if (group.length > 1) shareTypeVariables(group.map(({ type }) => type));
      for (const { item, type } of group)
        guarded(item.definition.span, analysis, () => this.definition(item, type));
      guarded(group[0].item.definition.span, analysis, () => this.inference.settle(errors));
      for (const { item, type, known } of group) {
        if (known) continue;
        if (analysis.errors === errors) {
          guarded(item.definition.span, analysis, () => generalise(type, 0, this.inference.freshId));
        }
        // A type that came of a mistake would only cause further errors, so such a definition fits every use.
        if (analysis.errors > errors) analysis.types.set(item.definition, variable(0));
      }
    }
    for (const property of declared.properties)
      guarded(property.name.span, analysis, () => this.property(property));
  }
}
