import type { Name, Pattern, Span, Term } from "@pun-lang/syntax";
import { type Constructor, inPrelude, type Program } from "@pun-lang/types";
import { apply, binary, caseOf, NOWHERE, name, variable, wildcard } from "./syntax.js";

const span = NOWHERE;
const LETTERS = "xyzuvw";

/** The words that a generated term may use beside a given program. */
export class Vocabulary {
  private readonly names: string[] = [];
  private tried = 0;

  constructor(
    private readonly program: Program,
    /** Names that will be bound around the term. */
    private readonly parameters: readonly string[] = [],
  ) {}

  /** The name for the variable that is bound inside this many others. The program has no such name. */
  variable(depth: number): string {
    for (; this.names.length <= depth; this.tried++) {
      const text = LETTERS[this.tried % LETTERS.length] + (Math.floor(this.tried / LETTERS.length) || "");
      if (!this.program.scope.values.has(text) && !this.parameters.includes(text)) this.names.push(text);
    }
    return this.names[depth];
  }

  /** `fst pair` or `snd pair`, or a `case` if the program hides the prelude's function. */
  projection(index: number, pair: Term): Term {
    const word = index === 0 ? "fst" : "snd";
    const meanings = this.program.scope.values.get(word) ?? [];
    const fromPrelude = meanings.length === 1 && inPrelude(meanings[0].span);
    if (fromPrelude && !this.parameters.includes(word)) return apply(variable(word), pair);
    const items = [0, 1].map((at) => (at === index ? variable(this.variable(0)) : wildcard()));
    return caseOf(pair, [[{ kind: "tuple", items, span }, variable(this.variable(0))]]);
  }

  term(tag: Constructor, fields: readonly Term[]): Term {
    if (tag.data.notation !== "list" || fields.length === 0) return this.data(tag, fields);
    const [head, tail] = fields;
    return tail.kind === "list" ? { ...tail, items: [head, ...tail.items] } : binary(head, "::", tail);
  }

  pattern(tag: Constructor, fields: readonly Pattern[]): Pattern {
    if (tag.data.notation !== "list" || fields.length === 0) return this.data(tag, fields);
    return { kind: "cons", head: fields[0], tail: fields[1], span };
  }

  private data<Part>(tag: Constructor, fields: readonly Part[]): Written<Part> {
    switch (tag.data.notation) {
      case "list":
        return { kind: "list", items: fields, span };
      case "tuple":
        return fields.length === 0 ? { kind: "unit", span } : { kind: "tuple", items: fields, span };
      case "tree":
        return fields.length === 0 ? { kind: "leaf", span } : { kind: "node", fields, span };
      case "declared":
        return { kind: "construct", name: name(this.program.nameOf(tag)), fields, span };
    }
  }
}

/** The notations that terms and patterns share. */
type Written<Part> = { readonly span: Span } & (
  | { readonly kind: "unit" | "leaf" }
  | { readonly kind: "list" | "tuple"; readonly items: readonly Part[] }
  | { readonly kind: "node"; readonly fields: readonly Part[] }
  | { readonly kind: "construct"; readonly name: Name; readonly fields: readonly Part[] }
);
