import { errorAt, type Name } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { Definition } from "../core.js";
import type { Scope } from "../program.js";
import type { Constructor, DataType } from "../type.js";
import { Suggester } from "./suggest.js";

export const EMPTY_SCOPE: Scope = { values: new Map(), types: new Map(), constructors: new Map() };

function mergeWith(
  scopes: readonly Scope[],
  combine: <T>(old: readonly T[], added: readonly T[]) => readonly T[],
): Scope {
  const merge = <T>(
    table: (scope: Scope) => ReadonlyMap<string, readonly T[]>,
  ): Map<string, readonly T[]> => {
    const merged = new Map<string, readonly T[]>();
    for (const scope of scopes) {
      for (const [name, added] of table(scope)) merged.set(name, combine(merged.get(name) ?? [], added));
    }
    return merged;
  };
  return {
    values: merge((scope) => scope.values),
    types: merge((scope) => scope.types),
    constructors: merge((scope) => scope.constructors),
  };
}

/** Later scopes hide earlier ones. */
export const layered = (...scopes: Scope[]): Scope => mergeWith(scopes, (_, added) => added);

/** No scope hides another, so a name can have several meanings. */
export const sideBySide = (scopes: readonly Scope[]): Scope =>
  mergeWith(scopes, (old, added) => [...new Set([...old, ...added])]);

/** Errors that are already reported, and that leave names undefined. Uses of those are no further errors. */
export interface Gaps {
  readonly brokenNames: ReadonlySet<string>;
  readonly brokenImport: boolean;
}

/** Looks up the names at the top level of a file, and reports those that are unknown or ambiguous. */
export class TopLevel {
  private readonly suggester = new Suggester();

  constructor(
    readonly scope: Scope,
    private readonly analysis: Analysis,
    private readonly gaps: Gaps = { brokenNames: new Set(), brokenImport: false },
  ) {}

  /** `fallback` gives the hint for a name that is like no other. */
  value(
    name: Name,
    locals: () => readonly string[],
    fallback: () => string | undefined,
  ): Definition | undefined {
    const { values, constructors } = this.scope;
    return this.find(name, "name", values, () => {
      if (/\d/.test(name.span.source.text[name.span.start - 1] ?? "")) {
        return "An integer is written with decimal digits only. To multiply, write `*`.";
      }
      const capitalised = name.text[0].toUpperCase() + name.text.slice(1);
      const tags = constructors.has(capitalised) && name.text.length > 1 ? [capitalised] : [];
      return this.suggester.hint(name.text, () => [...locals(), ...values.keys(), ...tags]) ?? fallback();
    });
  }

  type(name: Name): DataType | undefined {
    const { types, constructors } = this.scope;
    return this.find(name, "type", types, () => {
      const tag = constructors.get(name.text)?.[0];
      if (tag) return `\`${name.text}\` is a constructor. Its type is \`${tag.data.name}\`.`;
      return this.suggester.hint(name.text, () => [...types.keys()]);
    });
  }

  tag(name: Name): Constructor | undefined {
    const { types, constructors, values } = this.scope;
    return this.find(name, "constructor", constructors, () => {
      const data = types.get(name.text)?.[0];
      if (data)
        return `\`${name.text}\` is a type. Its values are built with constructors such as \`${data.constructors[0].name}\`.`;
      const lowered = name.text[0].toLowerCase() + name.text.slice(1);
      return this.suggester.hint(name.text, () => [
        ...constructors.keys(),
        ...(values.has(lowered) ? [lowered] : []),
      ]);
    });
  }

  private find<T extends Definition | DataType | Constructor>(
    { text, span }: Name,
    what: string,
    table: ReadonlyMap<string, readonly T[]>,
    hint: () => string | undefined,
  ): T | undefined {
    const meanings = table.get(text) ?? [];
    if (this.gaps.brokenNames.has(text)) return undefined;
    if (meanings.length === 1) return meanings[0];
    if (meanings.length === 0) {
      if (this.gaps.brokenImport) return undefined;
      this.analysis.report(errorAt(span, `Unknown ${what} \`${text}\``, "not defined", hint()));
    } else {
      this.analysis.report({
        severity: "error",
        title: `More than one import defines \`${text}\``,
        labels: [
          { span, message: "used here" },
          ...meanings.flatMap((meaning) =>
            meaning.span ? [{ span: meaning.span, message: "defined here" }] : [],
          ),
        ],
        hint: "Rename one of them, or define the name in this file.",
      });
    }
    return undefined;
  }
}
