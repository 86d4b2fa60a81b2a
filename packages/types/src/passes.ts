// The passes over whole files, in their order: declare, resolve, infer, and then finish.
import { type DeclarationOf, errorAt } from "@pun-lang/syntax";
import { type Analysis, entry } from "./analysis.js";
import type { Definition } from "./core.js";
import { checkCoverage, checkParameters } from "./coverage.js";
import { guarded } from "./guarded.js";
import { DeclarationInference } from "./infer/declarations.js";
import { finish, finishField, forEachPart } from "./infer/unknown.js";
import type { Lowering } from "./lower/lower.js";
import { lowerProperty } from "./lower/preconditions.js";
import { printType } from "./print-type.js";
import type { Parameter, Property, Scope } from "./program.js";
import { type Declared, declare } from "./resolve/declare.js";
import type { File } from "./resolve/imports.js";
import { resolve } from "./resolve/resolve.js";
import { layered, sideBySide, TopLevel } from "./resolve/top-level.js";
import { INTEGER } from "./type.js";
import { hasFiniteValue } from "./type-facts.js";

export interface Inferred extends Declared {
  /** All that the file can name. `scope` is the part that it declares itself. */
  readonly visible: Scope;
}

export function inferFile(
  file: File,
  imported: readonly Declared[],
  prelude: Scope,
  analysis: Analysis,
): Inferred {
  const declared = declare(file.module, analysis);
  const visible = layered(prelude, sideBySide(imported.map(({ scope }) => scope)), declared.scope);
  const brokenNames = new Set([declared, ...imported].flatMap((one) => [...one.brokenNames]));
  const topLevel = new TopLevel(visible, analysis, { brokenNames, brokenImport: file.brokenImport });

  const uses = new Map<Definition, ReadonlySet<Definition>>();
  const definitions = declared.definitions.filter(({ definition, declaration: { parameters, body } }) =>
    guarded(definition.span, analysis, () =>
      uses.set(definition, resolve(parameters, body, topLevel, analysis)),
    ),
  );
  const properties = declared.properties.filter(({ name, parameters, body }) =>
    guarded(name.span, analysis, () =>
      resolve(
        parameters.map((parameter) => parameter.name),
        body,
        topLevel,
        analysis,
        true,
      ),
    ),
  );
  new DeclarationInference(topLevel, analysis).file({ ...declared, definitions, properties }, uses);
  return { ...declared, visible };
}

/** Waits for every file to be inferred, because any of them can fill a blank in a constructor's field. */
export function finishDataTypes({ dataTypes }: Declared, analysis: Analysis): void {
  for (const { declaration, tags } of dataTypes) {
    guarded(declaration.name.span, analysis, () => {
      for (const tag of tags) {
        const fields = analysis.fields.get(tag) ?? [];
        for (const field of fields) {
          forEachPart(field, (part) => {
            if (part.kind === "unknown") part.link = INTEGER;
          });
        }
        tag.fields = fields.map((field) => finishField(field, INTEGER));
      }
    });
  }
}

export function finishParameters({ parameters }: DeclarationOf<"property">, analysis: Analysis): Parameter[] {
  return parameters.flatMap(({ name, span }) => {
    const variable = analysis.binders.get(name);
    const inferred = variable && analysis.types.get(variable);
    const type = inferred && guarded(span, analysis, () => finish(inferred, INTEGER));
    if (variable === undefined || type === undefined) return [];
    if (!hasFiniteValue(type)) {
      const title = `\`${printType(type)}\` has no finite value, so \`${name.text}\` cannot be tested`;
      analysis.report(
        errorAt(span, title, "", "Give the data type a constructor that does not contain the type itself."),
      );
    }
    return [{ variable, type }];
  });
}

export function warnOfCoverage({ definitions, properties }: Declared, analysis: Analysis): void {
  for (const { declaration } of definitions)
    guarded(declaration.name.span, analysis, () => checkParameters(declaration.parameters, analysis));
  for (const { name, body } of [...definitions.map(({ declaration }) => declaration), ...properties]) {
    guarded(name.span, analysis, () => checkCoverage(body, analysis));
  }
}

export function finishDefinitions({ definitions }: Declared, lowering: Lowering, analysis: Analysis): void {
  for (const { definition, declaration } of definitions) {
    guarded(definition.span, analysis, () => {
      definition.type = finish(entry(analysis.types, definition));
      definition.body = lowering.abstraction(declaration.parameters, declaration.body, declaration.span);
    });
  }
}

export function finishProperty(
  declaration: DeclarationOf<"property">,
  parameters: readonly Parameter[],
  lowering: Lowering,
): Property {
  const { name, body } = declaration;
  return { name: name.text, span: name.span, parameters, term: body, ...lowerProperty(body, lowering) };
}
