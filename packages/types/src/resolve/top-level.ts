import { errorAt, type Name, type Span } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { Definition } from "../core.js";
import { inPrelude } from "../prelude.js";
import type { Scope } from "../program.js";
import type { Alias, Constructor, DataType } from "../type.js";
import { Suggester } from "./suggest.js";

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
    aliases: merge((scope) => scope.aliases),
    constructors: merge((scope) => scope.constructors),
  };
}

/** Later scopes hide earlier ones. */
export function layered(...scopes: Scope[]): Scope {
  const merged = mergeWith(scopes, (_, added) => added);
  const shown = <T>(table: (scope: Scope) => ReadonlyMap<string, T>): Map<string, T> =>
    new Map(
      [...table(merged)].filter(([name]) => {
        const last = scopes.findLast(({ types, aliases }) => types.has(name) || aliases.has(name));
        return last && table(last).has(name);
      }),
    );
  return { ...merged, types: shown(({ types }) => types), aliases: shown(({ aliases }) => aliases) };
}

/** No scope hides another, so a name can have several meanings. */
export const sideBySide = (scopes: readonly Scope[]): Scope =>
  mergeWith(scopes, (old, added) => [...new Set([...old, ...added])]);

/** Of two names that are equally near to a misspelt one, the program's own is likelier than the prelude's. */
function ownFirst(
  ...tables: ReadonlyMap<string, readonly { readonly span: Span | undefined }[]>[]
): string[] {
  const [own, given]: string[][] = [[], []];
  for (const table of tables)
    for (const [name, [{ span }]] of table) (span && !inPrelude(span) ? own : given).push(name);
  return [...own, ...given];
}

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

  /** Whether an error that is already reported may have kept something from being declared. */
  get hasGaps(): boolean {
    return this.gaps.brokenImport || this.gaps.brokenNames.size > 0;
  }

  /** `fallback` gives the hint for a name that is like no other. */
  value(
    name: Name,
    locals: () => readonly string[],
    fallback: () => string | undefined,
  ): Definition | undefined {
    const { values, constructors } = this.scope;
    return this.find(name, "name", values.get(name.text), () => {
      if (/\d/.test(name.span.source.text[name.span.start - 1] ?? "")) {
        return /^e-?\d+$/.test(name.text)
          ? `A float has a point before its exponent: \`1.0${name.text}\`.`
          : "An integer is written with decimal digits only. To multiply, write `*`.";
      }
      const capitalised = name.text[0].toUpperCase() + name.text.slice(1);
      const tags = constructors.has(capitalised) && name.text.length > 1 ? [capitalised] : [];
      return this.suggester.hint(name.text, () => [...locals(), ...ownFirst(values), ...tags]) ?? fallback();
    });
  }

  type(name: Name): DataType | Alias | undefined {
    const { types, aliases, constructors } = this.scope;
    const meanings = [...(types.get(name.text) ?? []), ...(aliases.get(name.text) ?? [])];
    return this.find(name, "type", meanings, () => {
      const tag = constructors.get(name.text)?.[0];
      if (tag) return `\`${name.text}\` is a constructor. Its type is \`${tag.data.name}\`.`;
      return this.suggester.hint(name.text, () => ownFirst(types, aliases));
    });
  }

  tag(name: Name): Constructor | undefined {
    const { types, constructors, values } = this.scope;
    return this.find(name, "constructor", constructors.get(name.text), () => {
      const data = types.get(name.text)?.[0];
      if (data?.notation === "record") {
        const example = `{ ${data.constructors[0].labels?.[0]}: … }`;
        return `\`${name.text}\` is a record type. Its values have no name before them: \`${example}\`.`;
      }
      if (data?.notation === "declared")
        return `\`${name.text}\` is a type. Its values are built with constructors such as \`${data.constructors[0].name}\`.`;
      const lowered = name.text[0].toLowerCase() + name.text.slice(1);
      return this.suggester.hint(name.text, () => [
        ...ownFirst(constructors),
        ...(values.has(lowered) ? [lowered] : []),
      ]);
    });
  }

  private find<T extends Definition | DataType | Alias | Constructor>(
    { text, span }: Name,
    what: string,
    found: readonly T[] | undefined,
    hint: () => string | undefined,
  ): T | undefined {
    const meanings = found ?? [];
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
