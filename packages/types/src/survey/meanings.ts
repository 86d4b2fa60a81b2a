// Describes the things that names stand for. Types are printed on demand, since an editor asks for few.
import type { DeclarationOf, Span, TypeExpression } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { Definition, Variable } from "../core.js";
import { BUILT_IN, isTypeVariable, partsOfType } from "../infer/read-type.js";
import {
  finish,
  memoised,
  prune,
  substitute,
  TypeTooLarge,
  unknown,
  type Working,
} from "../infer/unknown.js";
import { inPrelude } from "../prelude.js";
import { typePrinter } from "../print-type.js";
import type { Declared } from "../resolve/declare.js";
import { type Constructor, type DataType, INTEGER, variable } from "../type.js";

/** What a name stands for. All the mentions of one thing share one meaning. */
export interface Meaning {
  readonly kind:
    | "function"
    | "constant"
    | "property"
    | "parameter"
    | "local"
    | "constructor"
    | "type"
    | "type variable";
  readonly name: string;
  /** The name where it is defined. Absent for what is built in or comes from the prelude. */
  readonly definedAt: Span | undefined;
  /** A line of pun with the name and its type, such as `not : boolean -> boolean`. Only the name, if an error hides the type. */
  summary(): string;
}

/** Prints the types in one declaration, so that a type variable has one name throughout. */
export type Printer = (type: Working) => string;

/** More than anyone reads. */
const MOST_PARTS = 200;

const named = (type: Working, names: readonly string[]): Working =>
  substitute(
    type,
    memoised((id) => unknown(1, names[id])),
  );

/** A property is tested with integers for the types that it leaves open. */
export const propertyPrinter: Printer = (type) => typePrinter(undefined, MOST_PARTS)(finish(type, INTEGER));

export function meaning(
  kind: Meaning["kind"],
  name: string,
  span: Span | undefined,
  describe: () => string | undefined = () => name,
): Meaning {
  const summary = (): string => {
    try {
      return describe() ?? name;
    } catch (error) {
      if (error instanceof TypeTooLarge || error instanceof RangeError) return name;
      throw error;
    }
  };
  return { kind, name, definedAt: span && !inPrelude(span) ? span : undefined, summary };
}

export class Meanings {
  private readonly signatures = new Map<Definition, TypeExpression>();
  private readonly parameters = new Map<DataType, readonly string[]>();

  constructor(
    files: Iterable<Declared>,
    private readonly analysis: Analysis,
  ) {
    for (const { definitions, dataTypes } of files) {
      for (const { definition, signature } of definitions) {
        if (signature) this.signatures.set(definition, signature.type);
      }
      for (const { tags, declaration } of dataTypes) {
        this.parameters.set(
          tags[0].data,
          declaration.parameters.map(({ text }) => text),
        );
      }
    }
  }

  /** The type variables of a signature, numbered as inference numbers them, and whether it has no blank. */
  private signatureOf(definition: Definition): { readonly names: string[]; readonly complete: boolean } {
    const written = this.signatures.get(definition);
    const parts = written ? partsOfType(written) : [];
    const names = parts.flatMap((part) =>
      part.kind === "named" && isTypeVariable(part.name) ? [part.name.text] : [],
    );
    return {
      names: [...new Set(names)],
      complete: parts.length > 0 && parts.every(({ kind }) => kind !== "blank"),
    };
  }

  private typeOf(definition: Definition): Working | undefined {
    const type = prune(this.analysis.types.get(definition) ?? definition.type);
    // Inference gives a definition with a mistake the type that fits every use.
    return type.kind === "variable" && this.analysis.failed ? undefined : type;
  }

  /** The definition's own type is printed first, so that its text does not depend on what is asked first. */
  readonly printerOf = memoised(
    (definition: Definition): { readonly type: string | undefined; readonly print: Printer } => {
      const { names, complete } = this.signatureOf(definition);
      const print = typePrinter(new Set(complete ? names : []), MOST_PARTS);
      const type = this.typeOf(definition);
      return { type: type && print(complete ? named(type, names) : type), print };
    },
  );

  readonly definition = memoised((definition: Definition): Meaning => {
    const { name, span } = definition;
    return meaning(this.typeOf(definition)?.kind === "function" ? "function" : "constant", name, span, () => {
      const { type } = this.printerOf(definition);
      return type && `${name} : ${type}`;
    });
  });

  private dataText(data: DataType): { readonly head: string; variant(tag: Constructor): string } {
    const names = this.parameters.get(data);
    const printer = typePrinter(new Set(names), MOST_PARTS);
    const print: Printer = (type) => printer(names ? named(type, names) : type);
    return {
      head: print({ kind: "data", data, args: Array.from({ length: data.arity }, (_, id) => variable(id)) }),
      variant: ({ name, fields }) =>
        fields.length === 0 ? name : `${name} [${fields.map(print).join(", ")}]`,
    };
  }

  readonly tag = memoised(
    (tag: Constructor): Meaning =>
      meaning("constructor", tag.name, tag.span, () => {
        const { head, variant } = this.dataText(tag.data);
        return `${variant(tag)} : ${head}`;
      }),
  );

  readonly data = memoised(
    (data: DataType): Meaning =>
      meaning("type", data.name, data.span, () => {
        const { head, variant } = this.dataText(data);
        return data.notation === "declared"
          ? `data ${head} = ${data.constructors.map(variant).join(" | ")}`
          : head;
      }),
  );

  readonly builtIn: ReadonlyMap<string, Meaning> = new Map(
    Array.from(BUILT_IN, ([name, type]) => [
      name,
      type.kind === "data type" ? this.data(type) : meaning("type", name, undefined, () => type.kind),
    ]),
  );

  private typed(name: string, bound: Variable | undefined, print: Printer): string | undefined {
    const type = bound && this.analysis.types.get(bound);
    return type && `${name} : ${print(type)}`;
  }

  local(kind: "parameter" | "local", bound: Variable, span: Span, print: Printer): Meaning {
    return meaning(kind, bound.name, span, () => this.typed(bound.name, bound, print));
  }

  property({ name, parameters }: DeclarationOf<"property">): Meaning {
    return meaning("property", name.text, name.span, () => {
      const typed = parameters.map(({ name }) => {
        const text = this.typed(name.text, this.analysis.binders.get(name), propertyPrinter);
        return text ? `(${text})` : name.text;
      });
      return ["property", name.text, ...typed].join(" ");
    });
  }
}
