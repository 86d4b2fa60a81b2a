import type { Entry, Name, Pattern, Span, Term, TypeExpression } from "@pun-lang/syntax";
import { type Constructor, inPrelude, type Program } from "@pun-lang/types";
import { nameOfType } from "@pun-lang/types/internal";
import { apply, binary, caseOf, name, span, string, variable, wildcard } from "./syntax.js";

const LETTERS = "xyzuvw";

/** A vocabulary has the words that a generated term may use beside a given program. */
export class Vocabulary {
  private readonly names: string[] = [];
  private tried = 0;

  constructor(
    private readonly program: Program,
    /** These names will be bound around the term. */
    private readonly parameters: readonly string[] = [],
  ) {}

  /** Names the variable that is bound inside this many others. The program has no such name. */
  variable(depth: number): string {
    for (; this.names.length <= depth; this.tried++) {
      const text = LETTERS[this.tried % LETTERS.length] + (Math.floor(this.tried / LETTERS.length) || "");
      if (!this.program.scope.values.has(text) && !this.parameters.includes(text)) this.names.push(text);
    }
    return this.names[depth];
  }

  /** Writes `fst pair` or `snd pair`, or a `case` if the program hides the prelude's function. */
  projection(index: number, pair: Term): Term {
    const word = index === 0 ? "fst" : "snd";
    const meanings = this.program.scope.values.get(word) ?? [];
    const fromPrelude = meanings.length === 1 && inPrelude(meanings[0].span);
    if (fromPrelude && !this.parameters.includes(word)) return apply(variable(word), pair);
    const items = [0, 1].map((at) => (at === index ? variable(this.variable(0)) : wildcard()));
    return caseOf(pair, [[{ kind: "tuple", items, span }, variable(this.variable(0))]]);
  }

  /** Tells whether some other record has all these fields, so that they alone do not tell the type. */
  private isAmbiguous(tag: Constructor, labels: readonly string[]): boolean {
    return [...this.program.scope.types.values()]
      .flat()
      .some(
        ({ constructors: [first, second] }) =>
          first !== tag && !second && labels.every((label) => first.labels?.includes(label)),
      );
  }

  /** Gives the annotation that a record needs to be told from the others. */
  private annotation(tag: Constructor): TypeExpression | undefined {
    const { data, labels = [] } = tag;
    if (data.notation !== "record" || !this.isAmbiguous(tag, labels)) return undefined;
    const args = Array.from(
      { length: data.arity },
      (_, at): TypeExpression => ({ kind: "blank", label: String(at), span }),
    );
    return { kind: "named", name: name(nameOfType(this.program, data)), args, span };
  }

  term(tag: Constructor, fields: readonly Term[]): Term {
    const type = this.annotation(tag);
    if (type) return { kind: "annotated", term: this.data(tag, fields), type, span };
    if (tag.data.notation !== "list" || fields.length === 0) return this.data(tag, fields);
    const [head, tail] = fields;
    const text =
      tail.kind === "string" ? tail.value : tail.kind === "list" && tail.items.length === 0 ? "" : undefined;
    if (head.kind === "character" && text !== undefined && !/\p{Cs}/u.test(head.value))
      return string(head.value + text);
    return tail.kind === "list" ? { ...tail, items: [head, ...tail.items] } : binary(head, "::", tail);
  }

  pattern(tag: Constructor, fields: readonly Pattern[]): Pattern {
    const type = this.annotation(tag);
    if (type) return { kind: "annotated", pattern: this.data(tag, fields), type, span };
    if (tag.data.notation !== "list" || fields.length === 0) return this.data(tag, fields);
    return { kind: "cons", head: fields[0], tail: fields[1], span };
  }

  private data<Part>(tag: Constructor, fields: readonly Part[]): Written<Part> {
    const entries = tag.labels?.map((label, at) => ({ label: name(label), value: fields[at], span }));
    switch (tag.data.notation) {
      case "list":
        return { kind: "list", items: fields, span };
      case "tuple":
        return fields.length === 0 ? { kind: "unit", span } : { kind: "tuple", items: fields, span };
      case "tree":
        return fields.length === 0 ? { kind: "leaf", span } : { kind: "node", fields, span };
      case "record":
        return { kind: "record", entries: entries ?? [], span };
      default:
        if (entries) return { kind: "record", tag: name(this.program.nameOf(tag)), entries, span };
        return { kind: "construct", name: name(this.program.nameOf(tag)), fields, span };
    }
  }
}

/** Terms and patterns share these notations. */
type Written<Part> = { readonly span: Span } & (
  | { readonly kind: "unit" | "leaf" }
  | { readonly kind: "list" | "tuple"; readonly items: readonly Part[] }
  | { readonly kind: "node"; readonly fields: readonly Part[] }
  | { readonly kind: "construct"; readonly name: Name; readonly fields: readonly Part[] }
  | { readonly kind: "record"; readonly tag?: Name; readonly entries: readonly Entry<Part>[] }
);
