import type { Pattern } from "@pun-lang/syntax";
import { type Analysis, entry } from "../analysis.js";
import type { CorePattern } from "../core.js";
import { BST, type Constructor, LIST, tupleOf } from "../type.js";

const [NIL, CONS] = LIST.constructors;

export function lowerPattern(pattern: Pattern, analysis: Analysis): CorePattern {
  const lower = (part: Pattern): CorePattern => lowerPattern(part, analysis);
  const construct = (tag: Constructor, fields: readonly CorePattern[] = []): CorePattern => ({
    kind: "construct",
    tag,
    fields,
  });
  switch (pattern.kind) {
    case "wildcard":
      return { kind: "any", variable: undefined };
    case "variable":
      return { kind: "any", variable: entry(analysis.binders, pattern) };
    case "integer":
    case "boolean":
      return { kind: "literal", value: pattern.value };
    case "unit":
      return construct(tupleOf(0).constructors[0]);
    case "tuple":
      return construct(tupleOf(pattern.items.length).constructors[0], pattern.items.map(lower));
    case "list":
      return pattern.items.reduceRight((tail, item) => construct(CONS, [lower(item), tail]), construct(NIL));
    case "cons":
      return construct(CONS, [lower(pattern.head), lower(pattern.tail)]);
    case "leaf":
      return construct(BST.constructors[0]);
    case "node":
      return construct(BST.constructors[1], pattern.fields.map(lower));
    case "construct":
      return construct(entry(analysis.tags, pattern.name), pattern.fields.map(lower));
  }
}
