import { errorAt, type Name, type TypeExpression } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import type { TopLevel } from "../resolve/top-level.js";
import { BOOLEAN, BST, type DataType, INTEGER, LIST, type Type, tupleOf } from "../type.js";
import { counted } from "../words.js";
import type { Working } from "./unknown.js";

const BUILT_IN: ReadonlyMap<string, Type | DataType> = new Map<string, Type | DataType>([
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
        const args = written.args.map(read);
        const capital = /^[\p{Lu}\p{Lt}]/u.test(name.text);
        const head = capital ? topLevel.type(name) : (BUILT_IN.get(name.text) ?? openings.variable(name));
        if (head === undefined) return openings.mistake();
        const arity = head.kind === "data type" ? head.arity : 0;
        if (args.length === arity)
          return head.kind === "data type" ? { kind: "data", data: head, args } : head;
        const title = `The type \`${name.text}\` takes ${counted(arity, "argument")}, but is given ${args.length}`;
        const isVariable = !capital && !BUILT_IN.has(name.text);
        const hint = isVariable
          ? "A lower-case name other than a built-in type's is a type variable."
          : undefined;
        analysis.report(errorAt(span, title, "", hint));
        return openings.mistake();
      }
    }
  };
  return read(whole);
}
