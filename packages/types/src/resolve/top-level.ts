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

  value(name: Name, locals: () => readonly string[]): Definition | undefined {
    return this.find(name, "name", this.scope.values, locals);
  }

  type(name: Name): DataType | undefined {
    return this.find(name, "type", this.scope.types);
  }

  tag(name: Name): Constructor | undefined {
    return this.find(name, "constructor", this.scope.constructors);
  }

  private find<T extends Definition | DataType | Constructor>(
    { text, span }: Name,
    what: string,
    table: ReadonlyMap<string, readonly T[]>,
    locals: () => readonly string[] = () => [],
  ): T | undefined {
    const meanings = table.get(text) ?? [];
    if (this.gaps.brokenNames.has(text)) return undefined;
    if (meanings.length === 1) return meanings[0];
    if (meanings.length === 0) {
      if (this.gaps.brokenImport) return undefined;
      const hint = this.suggester.hint(text, () => [...locals(), ...table.keys()]);
      this.analysis.report(errorAt(span, `Unknown ${what} \`${text}\``, "not defined", hint));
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
