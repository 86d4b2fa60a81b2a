// Describes the things that names stand for. Types are printed on demand, since an editor asks for few.
import type { DeclarationOf, Name, Span, TypeExpression } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { Definition, Variable } from "../core.js";
import { atType } from "../infer/infer.js";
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
import { type Alias, type Constructor, type DataType, INTEGER, variable } from "../type.js";
import { descriptionOf } from "./descriptions.js";

/** What a name stands for. All the mentions of one thing share one meaning, unless the type depends on the use. */
export interface Meaning {
  readonly kind:
    | "function"
    | "constant"
    | "property"
    | "parameter"
    | "local"
    | "constructor"
    | "field"
    | "type"
    | "type variable";
  readonly name: string;
  /** The name where it is defined. Absent for what is built in or comes from the prelude. */
  readonly definedAt: Span | undefined;
  /** A line of pun with the name and its type, such as `not : boolean -> boolean`. Only the name, if an error hides the type. */
  summary(): string;
  /** What a function or a constant of the prelude gives, in one line of Markdown. */
  readonly description?: string | undefined;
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
  return span && inPrelude(span)
    ? { kind, name, definedAt: undefined, summary, description: descriptionOf(name) }
    : { kind, name, definedAt: span, summary };
}

function variantText({ name, fields, labels, data }: Constructor, print: Printer): string {
  if (labels === undefined) return fields.length === 0 ? name : `${name} [${fields.map(print).join(", ")}]`;
  const braced = `{ ${labels.map((label, at) => `${label} : ${print(fields[at])}`).join(", ")} }`;
  return data.notation === "record" ? braced : `${name} ${braced}`;
}

export class Meanings {
  private readonly signatures = new Map<Definition, TypeExpression>();
  private readonly parameters = new Map<DataType | Alias, readonly string[]>();
  private readonly labels = new Map<Constructor, readonly Name[] | undefined>();

  constructor(
    files: Iterable<Declared>,
    private readonly analysis: Analysis,
  ) {
    for (const { definitions, dataTypes, aliases } of files) {
      for (const { definition, signature } of definitions) {
        if (signature) this.signatures.set(definition, signature.type);
      }
      for (const { tags, declaration } of dataTypes) {
        this.parameters.set(
          tags[0].data,
          declaration.parameters.map(({ text }) => text),
        );
        for (const [at, tag] of tags.entries()) this.labels.set(tag, declaration.constructors[at].labels);
      }
      for (const { alias, declaration } of aliases) {
        this.parameters.set(
          alias,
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

  /** One use of a function such as `sort`, which is defined for integers and taken at the type of `operand`. */
  overloaded({ name, span, type }: Definition, operand: Working, print: Printer): Meaning {
    return meaning("function", name, span, () => `${name} : ${print(atType(type, operand))}`);
  }

  /** Prints the types in a declaration with its own names for its parameters. */
  private textOf(declared: DataType | Alias): { readonly head: string; readonly print: Printer } {
    const names = this.parameters.get(declared);
    const naming = { of: ({ name }: DataType) => name, hasString: declared.name !== "String" };
    const printer = typePrinter(new Set(names), MOST_PARTS, naming);
    const print: Printer = (type) => printer(names ? named(type, names) : type);
    const parameters = Array.from({ length: declared.arity }, (_, id) => print(variable(id)));
    return { head: [declared.name, ...parameters].join(" "), print };
  }

  readonly tag = memoised(
    (tag: Constructor): Meaning =>
      meaning("constructor", tag.name, tag.span, () => {
        const { head, print } = this.textOf(tag.data);
        return `${variantText(tag, print)} : ${head}`;
      }),
  );

  readonly type = memoised(
    (declared: DataType | Alias): Meaning =>
      meaning("type", declared.name, declared.span, () => {
        const { head, print } = this.textOf(declared);
        if (declared.kind === "alias") return `type ${head} = ${print(declared.type)}`;
        if (declared.notation !== "declared" && declared.notation !== "record") return head;
        return `data ${head} = ${declared.constructors.map((tag) => variantText(tag, print)).join(" | ")}`;
      }),
  );

  /** A constructor's named fields, with their types as declared. */
  readonly fields = memoised((tag: Constructor): readonly Meaning[] =>
    (tag.labels ?? []).map((label, at) =>
      meaning(
        "field",
        label,
        this.labels.get(tag)?.[at].span,
        () => `${label} : ${this.textOf(tag.data).print(tag.fields[at])}`,
      ),
    ),
  );

  /** A field of a value whose type is `holder`, which fills in the parameters of the field's type. */
  field(tag: Constructor, at: number, holder: Working | undefined, print: Printer): Meaning {
    const declared = this.fields(tag)[at];
    const whole = holder && prune(holder);
    if (whole?.kind !== "data" || whole.data !== tag.data || whole.args.length === 0) return declared;
    const { name, definedAt } = declared;
    const type = (): Working => substitute(tag.fields[at], (id) => whole.args[id] ?? unknown(1));
    return meaning("field", name, definedAt, () => `${name} : ${print(type())}`);
  }

  readonly builtIn: ReadonlyMap<string, Meaning> = new Map(
    Array.from(BUILT_IN, ([name, type]) => [
      name,
      type.kind === "data type" ? this.type(type) : meaning("type", name, undefined, () => type.kind),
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
