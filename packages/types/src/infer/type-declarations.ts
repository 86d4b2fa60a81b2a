// Reads the types that are written in a file's aliases and data declarations.
import { type DeclarationOf, errorAt } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import { guarded } from "../guarded.js";
import { checkDistinct, type Declared, type DeclaredAlias } from "../resolve/declare.js";
import { meantType } from "../resolve/suggest.js";
import type { TopLevel } from "../resolve/top-level.js";
import { variable } from "../type.js";
import { groups } from "./groups.js";
import { BUILT_IN, lookalikeWarner, type Openings, partsOfType, readType } from "./read-type.js";
import { finishField, memoised, unknown, type Working } from "./unknown.js";

function openingsOf(
  { kind, name, parameters }: DeclarationOf<"data" | "alias">,
  analysis: Analysis,
): Openings {
  checkDistinct(parameters, "parameter", (error) => analysis.report(error));
  for (const { text, span } of parameters.filter(({ text }) => BUILT_IN.has(text))) {
    const title = `\`${text}\` is a built-in type, so it cannot be a parameter`;
    analysis.report(errorAt(span, title, "", "A parameter is a type variable, such as `a`."));
  }
  const positions = new Map(parameters.map(({ text }, index) => [text, index]));
  // A variable past the parameters is a fresh unknown at each use, so a field with an error fits them all.
  const mistake = (): Working => variable(parameters.length);
  const reported = new Set<string>();
  const warn = lookalikeWarner(analysis);
  return {
    variable: ({ text, span }) => {
      const index = positions.get(text);
      if (index !== undefined) {
        warn({ text, span });
        return variable(index);
      }
      const meant = meantType(text);
      const hint = meant
        ? `Did you mean ${meant}?`
        : `To make it a parameter, write \`${kind === "data" ? "data" : "type"} ${name.text} ${text} = …\`.`;
      if (!reported.has(text))
        analysis.report(errorAt(span, `Unknown type \`${text}\``, "not defined", hint));
      reported.add(text);
      return mistake();
    },
    blank: kind === "data" ? memoised(() => unknown(0)) : mistake,
    mistake,
  };
}

/** Each alias is read after those that it uses. */
function readAliases(aliases: readonly DeclaredAlias[], topLevel: TopLevel, analysis: Analysis): void {
  const byName = new Map(aliases.map((item) => [item.alias.name, item]));
  const uses = ({ declaration }: DeclaredAlias): DeclaredAlias[] =>
    partsOfType(declaration.type).flatMap(
      (part) => (part.kind === "named" && byName.get(part.name.text)) || [],
    );
  for (const [first, ...others] of groups(aliases, uses)) {
    const { alias, declaration } = first;
    if (others.length > 0 || uses(first).includes(first)) {
      const through = others.length > 0 ? `, through \`${others[0].alias.name}\`` : "";
      const hint = "An alias may not be recursive. Declare such a type with `data`.";
      analysis.report(
        errorAt(declaration.name.span, `The alias \`${alias.name}\` uses itself${through}`, "", hint),
      );
      continue;
    }
    for (const { span } of partsOfType(declaration.type).filter(({ kind }) => kind === "blank"))
      analysis.report(errorAt(span, "An alias cannot have a blank", "", "Give the alias a parameter."));
    guarded(declaration.name.span, analysis, () => {
      const type = readType(declaration.type, openingsOf(declaration, analysis), topLevel, analysis);
      alias.type = finishField(type, alias.type);
    });
  }
}

export function readTypeDeclarations(
  { aliases, dataTypes }: Declared,
  topLevel: TopLevel,
  analysis: Analysis,
): void {
  readAliases(aliases, topLevel, analysis);
  for (const { declaration, tags } of dataTypes) {
    guarded(declaration.name.span, analysis, () => {
      const openings = openingsOf(declaration, analysis);
      for (const [index, { fields }] of declaration.constructors.entries())
        analysis.fields.set(
          tags[index],
          fields.map((field) => readType(field, openings, topLevel, analysis)),
        );
    });
  }
}
