import { errorAt, type Name, type TypeExpression } from "@pun-lang/syntax";
import type { Analysis } from "../analysis.js";
import { LOOKALIKE_TYPES, meantType } from "../resolve/suggest.js";
import type { TopLevel } from "../resolve/top-level.js";
import { BOOLEAN, BST, type DataType, INTEGER, LIST, type Type, tupleOf } from "../type.js";
import { counted } from "../words.js";
import { substitute, type Working } from "./unknown.js";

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

/** Gives a function that warns, once for each name, of a type variable that was likely meant as a type. */
export function lookalikeWarner(analysis: Analysis): (name: Name) => void {
  const warned = new Set<string>();
  return ({ text, span }) => {
    const meant = LOOKALIKE_TYPES.get(text);
    if (meant === undefined || warned.has(text)) return;
    warned.add(text);
    analysis.report({
      severity: "warning",
      title: `\`${text}\` is a type variable, and stands for any type`,
      labels: [{ span, message: "" }],
      hint: `Did you mean ${meant}?`,
    });
  };
}

export function partsOfType(written: TypeExpression): TypeExpression[] {
  const parts: TypeExpression[] = [];
  const visit = (part: TypeExpression): void => {
    parts.push(part);
    if (part.kind === "named") part.args.forEach(visit);
    if (part.kind === "tuple") part.items.forEach(visit);
    if (part.kind === "function") [part.from, part.to].forEach(visit);
  };
  visit(written);
  return parts;
}

export const isTypeVariable = ({ text }: Name): boolean =>
  !/^[\p{Lu}\p{Lt}]/u.test(text) && !BUILT_IN.has(text);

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
        const isVariable = isTypeVariable(name);
        const given = written.args.length;
        if (isVariable && given > 0) {
          const meant = meantType(name.text);
          const hint = meant
            ? `Did you mean ${meant}?`
            : "A data type starts with a capital, and a type variable takes no arguments.";
          analysis.report(errorAt(name.span, `Unknown type \`${name.text}\``, "not defined", hint));
          return openings.mistake();
        }
        const head = capital ? topLevel.type(name) : (BUILT_IN.get(name.text) ?? openings.variable(name));
        const arity = head?.kind === "data type" || head?.kind === "alias" ? head.arity : 0;
        if (head !== undefined && given !== arity) {
          const title = `The type \`${name.text}\` takes ${counted(arity, "argument")}, but is given ${given || "none"}`;
          analysis.report(errorAt(span, title, "", arityHint(name.text, arity, given)));
          return openings.mistake();
        }
        const args = written.args.map(read);
        if (head === undefined) return openings.mistake();
        if (head.kind === "alias") return substitute(head.type, (id) => args[id] ?? openings.mistake());
        return head.kind === "data type" ? { kind: "data", data: head, args } : head;
      }
    }
  };
  return read(whole);
}
