// Makes an object for each thing that a file declares. Later passes fill in their types and bodies.
import {
  type DeclarationOf,
  type Diagnostic,
  errorAt,
  type ImportedName,
  KEYWORDS,
  type Module,
  type Name,
} from "@pun-lang/syntax";
import type { Analysis, Unfinished } from "../analysis.js";
import type { Definition } from "../core.js";
import type { Scope } from "../program.js";
import { type Alias, type Constructor, type DataType, variable } from "../type.js";
import { Suggester } from "./suggest.js";

export interface DeclaredDefinition {
  readonly definition: Unfinished<Definition>;
  readonly declaration: DeclarationOf<"definition">;
  readonly signature: DeclarationOf<"signature"> | undefined;
}

export interface DeclaredData {
  readonly tags: readonly Unfinished<Constructor>[];
  readonly declaration: DeclarationOf<"data">;
}

export interface DeclaredAlias {
  readonly alias: Unfinished<Alias>;
  readonly declaration: DeclarationOf<"alias">;
}

export interface DeclaredForeign {
  readonly definition: Unfinished<Definition>;
  readonly item: ImportedName;
  readonly module: Name;
}

export interface Declared {
  readonly foreign: readonly DeclaredForeign[];
  readonly aliases: readonly DeclaredAlias[];
  readonly definitions: readonly DeclaredDefinition[];
  readonly dataTypes: readonly DeclaredData[];
  readonly properties: readonly DeclarationOf<"property">[];
  readonly brokenNames: ReadonlySet<string>;
  readonly scope: Scope;
}

/** Reports each name that repeats an earlier one. `_` may repeat. */
export function checkDistinct(
  names: readonly Name[],
  what: string,
  report: (error: Diagnostic) => void,
  hint?: string,
): void {
  const seen = new Map<string, Name>();
  for (const name of names) {
    const first = seen.get(name.text);
    if (first === undefined || name.text === "_") seen.set(name.text, name);
    else {
      report({
        severity: "error",
        title: `There is already a ${what} \`${name.text}\``,
        labels: [
          { span: name.span, message: "the second one" },
          { span: first.span, message: "the first one" },
        ],
        hint,
      });
    }
  }
}

function declareData(declaration: DeclarationOf<"data">): DeclaredData & { readonly data: DataType } {
  const { name, parameters } = declaration;
  const tags: Unfinished<Constructor>[] = [];
  const data: DataType = {
    kind: "data type",
    name: name.text,
    notation: declaration.record ? "record" : "declared",
    arity: parameters.length,
    constructors: tags,
    span: name.span,
  };
  for (const { name, fields, labels } of declaration.constructors) {
    const unread = fields.map(() => variable(0));
    tags.push({
      kind: "constructor",
      name: name.text,
      data,
      index: tags.length,
      fields: unread,
      labels: labels?.map(({ text }) => text),
      span: name.span,
    });
  }
  return { data, tags, declaration };
}

/** Its type and body are filled in later. */
function definitionOf({ text, span }: Name): Definition {
  return {
    kind: "definition",
    name: text,
    span,
    type: variable(0),
    body: { kind: "literal", value: false, span },
  };
}

function declareForeign({ path, names }: DeclarationOf<"foreign">, analysis: Analysis): DeclaredForeign[] {
  return names.map((item) => {
    const { text, span } = item.name;
    if (KEYWORDS.has(text) || /^[\p{Lu}\p{Lt}]/u.test(text)) {
      const other = KEYWORDS.has(text) ? `${text}'` : text.toLowerCase().replaceAll("_", "-");
      analysis.report(
        errorAt(span, `\`${text}\` cannot be a name in pun`, "", `Rename it: \`${text} as ${other} : …\`.`),
      );
    }
    return { definition: definitionOf(item.name), item, module: path };
  });
}

function declareAlias(declaration: DeclarationOf<"alias">): DeclaredAlias {
  const { name, parameters } = declaration;
  // Until it is read, and if it has an error, it is a variable past its parameters, which fits every use.
  const arity = parameters.length;
  return {
    alias: { kind: "alias", name: name.text, arity, type: variable(arity), span: name.span },
    declaration,
  };
}

/** There is no telling which of two declarations a use means, so a name that repeats counts as broken. */
function byName<T extends { readonly name: string }>(
  items: readonly T[],
  brokenNames: Set<string>,
): Map<string, readonly T[]> {
  const table = new Map<string, readonly T[]>();
  for (const item of items) {
    if (table.has(item.name)) brokenNames.add(item.name);
    else table.set(item.name, [item]);
  }
  return table;
}

export function declare({ declarations }: Module, analysis: Analysis): Declared {
  const report = (error: Diagnostic): void => analysis.report(error);
  const written = declarations.filter((item) => item.kind === "definition");
  const foreign = declarations.flatMap((item) =>
    item.kind === "foreign" ? declareForeign(item, analysis) : [],
  );
  const signatures = declarations.filter((item) => item.kind === "signature");
  const properties = declarations.filter((item) => item.kind === "property");
  const dataTypes = declarations.filter((item) => item.kind === "data").map(declareData);
  const aliases = declarations.filter((item) => item.kind === "alias").map(declareAlias);
  const withTags = dataTypes.filter(({ declaration }) => !declaration.record);
  const brokenNames = new Set(declarations.flatMap((item) => (item.kind === "broken" ? item.names : [])));

  const names = (items: readonly { readonly name: Name }[]): Name[] => items.map(({ name }) => name);
  checkDistinct(
    names([...foreign.map(({ item }) => item), ...written]),
    "definition of",
    report,
    "A function has one definition. Tell its cases apart with `case`.",
  );
  checkDistinct(names(signatures), "signature for", report);
  checkDistinct(names(properties), "property", report);
  checkDistinct(
    names(declarations.filter((item) => item.kind === "data" || item.kind === "alias")),
    "type",
    report,
  );
  for (const { labels = [] } of dataTypes.flatMap(({ declaration }) => declaration.constructors))
    checkDistinct(labels, "field", report);
  checkDistinct(
    names(withTags.flatMap(({ declaration }) => declaration.constructors)),
    "constructor",
    report,
  );

  const signatureOf = new Map(signatures.toReversed().map((signature) => [signature.name.text, signature]));
  const definitions = written.map((declaration): DeclaredDefinition => {
    const { name } = declaration;
    return { definition: definitionOf(name), declaration, signature: signatureOf.get(name.text) };
  });
  for (const { item } of foreign) {
    const signature = signatureOf.get(item.name.text);
    if (signature)
      report(errorAt(signature.name.span, `\`${item.name.text}\` has its type in its import already`));
  }
  const values = byName(
    [...foreign, ...definitions].map(({ definition }) => definition),
    brokenNames,
  );
  const suggester = new Suggester();
  const unsigned = (): string[] => [...values.keys()].filter((name) => !signatureOf.has(name));
  for (const { name } of signatures) {
    if (values.has(name.text) || brokenNames.has(name.text)) continue;
    const hint = suggester.hint(name.text, unsigned);
    report(errorAt(name.span, `\`${name.text}\` has a signature but no definition`, "", hint));
    brokenNames.add(name.text);
  }
  const types = byName(
    dataTypes.map(({ data }) => data),
    brokenNames,
  );
  const constructors = byName(
    withTags.flatMap(({ tags }) => tags),
    brokenNames,
  );
  const scope = {
    values,
    types,
    aliases: byName(
      aliases.map(({ alias }) => alias),
      brokenNames,
    ),
    constructors,
  };
  for (const name of scope.aliases.keys()) if (types.has(name)) brokenNames.add(name);
  return { foreign, aliases, definitions, dataTypes, properties, brokenNames, scope };
}
