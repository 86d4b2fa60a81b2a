import { errorAt, type Name, type TypeExpression } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import { nearestBuiltInType } from "../resolve/suggest.js";
import type { TopLevel } from "../resolve/top-level.js";
import { BOOLEAN, BST, type DataType, INTEGER, LIST, type Type, tupleOf } from "../type.js";
import { counted } from "../words.js";
import type { Working } from "./unknown.js";

export const BUILT_IN: ReadonlyMap<string, Type | DataType> = new Map<string, Type | DataType>([
  ["integer", INTEGER],
  ["int", INTEGER],
  ["boolean", BOOLEAN],
  ["bool", BOOLEAN],
  ["unit", tupleOf(0)],
  ["list", LIST],
  ["bst", BST],
]);

/** What the open parts of a written type stand for. That depends on where it is written. */
export interface Openings {
  variable(name: Name): Working;
  blank(label: string): Working;
  /** Stands in for a part that has an error. */
  mistake(): Working;
}

function arityHint(name: string, arity: number, given: number): string {
  if (given < arity) return `Write \`(${name}${" integer".repeat(arity)})\`, or type variables for any type.`;
  return arity === 0
    ? "Is a `->` or a comma missing?"
    : "An argument that has arguments of its own needs parentheses: `list (Maybe a)`.";
}

export function readType(
  whole: TypeExpression,
  openings: Openings,
  topLevel: TopLevel,
  analysis: Analysis,
): Working {
  const read = (written: TypeExpression): Working => {
    switch (written.kind) {
      case "blank":
        return openings.blank(written.label);
      case "tuple":
        return { kind: "data", data: tupleOf(written.items.length), args: written.items.map(read) };
      case "function":
        return { kind: "function", from: read(written.from), to: read(written.to) };
      case "named": {
        const { name, span } = written;
        const capital = /^[\p{Lu}\p{Lt}]/u.test(name.text);
        const isVariable = !capital && !BUILT_IN.has(name.text);
        const given = written.args.length;
        if (isVariable && given > 0) {
          const meant = nearestBuiltInType(name.text);
          const hint = meant
            ? `Did you mean \`${meant}\`?`
            : "A data type starts with a capital, and a type variable takes no arguments.";
          analysis.report(errorAt(name.span, `Unknown type \`${name.text}\``, "not defined", hint));
          return openings.mistake();
        }
        const head = capital ? topLevel.type(name) : (BUILT_IN.get(name.text) ?? openings.variable(name));
        const arity = head?.kind === "data type" ? head.arity : 0;
        if (head !== undefined && given !== arity) {
          const title = `The type \`${name.text}\` takes ${counted(arity, "argument")}, but is given ${given || "none"}`;
          analysis.report(errorAt(span, title, "", arityHint(name.text, arity, given)));
          return openings.mistake();
        }
        const args = written.args.map(read);
        if (head === undefined) return openings.mistake();
        return head.kind === "data type" ? { kind: "data", data: head, args } : head;
      }
    }
  };
  return read(whole);
}
