import type { Pattern } from "@pun-lang/syntax";
import { type Analysis, entry } from "../analysis.js";
import type { Core, CoreOf, CorePattern } from "../core.js";
import { BST, CHAR, type Constructor, LIST, positionOf, tupleOf } from "../type.js";
import { temporary } from "./chains.js";

const [NIL, CONS] = LIST.constructors;

export const ANY: CorePattern = { kind: "any", variable: undefined };

/** Later stages recurse on a pattern, so a longer string is compared in a guard. */
const LONGEST_SPELT_OUT = 200;

/** Gives what stands for a literal that the core's patterns cannot express. */
export type StandIn = (constant: CoreOf<"constant">) => CorePattern;

/** A variable, for which `guards` gets a condition. */
export const comparedIn =
  (guards: Core[]): StandIn =>
  (right) => {
    const { span } = right;
    const variable = temporary(span);
    guards.push({
      kind: "compare",
      operator: "==",
      of: "data",
      left: { kind: "local", variable, span },
      right,
      span,
    });
    return { kind: "any", variable };
  };

export function lowerPattern(pattern: Pattern, analysis: Analysis, equalTo: StandIn): CorePattern {
  const { span } = pattern;
  const lower = (part: Pattern): CorePattern => lowerPattern(part, analysis, equalTo);
  const character = (text: string): CorePattern =>
    construct(CHAR.constructors[0], [{ kind: "literal", value: BigInt(text.codePointAt(0) ?? 0) }]);
  const construct = (tag: Constructor, fields: readonly CorePattern[] = []): CorePattern => ({
    kind: "construct",
    tag,
    fields,
  });
  switch (pattern.kind) {
    case "wildcard":
      return ANY;
    case "annotated":
      return lower(pattern.pattern);
    case "character":
      return character(pattern.value);
    case "float":
      return equalTo({ kind: "constant", of: "float", value: pattern.value, span });
    case "string":
      return pattern.value.length > LONGEST_SPELT_OUT
        ? equalTo({ kind: "constant", of: "string", value: pattern.value, span })
        : Array.from(pattern.value).reduceRight(
            (tail, item) => construct(CONS, [character(item), tail]),
            construct(NIL),
          );
    case "record": {
      const tag = pattern.tag
        ? entry(analysis.tags, pattern.tag)
        : entry(analysis.owners, pattern.entries[0].label);
      const fields = tag.fields.map(() => ANY);
      for (const { label, value } of pattern.entries) fields[positionOf(tag, label.text) ?? 0] = lower(value);
      return construct(tag, fields);
    }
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

/** Nothing unless the pattern is a character's literal. */
export function characterIn(pattern: CorePattern | undefined): string | undefined {
  const code = pattern?.kind === "construct" && pattern.tag.data === CHAR ? pattern.fields[0] : undefined;
  return code?.kind === "literal" ? String.fromCodePoint(Number(code.value)) : undefined;
}
