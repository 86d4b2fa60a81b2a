import type { Entry, FunctionParameter, Pattern, Term } from "../ast.js";
import { isNegative, printLiteral } from "./literal.js";
import { typeText } from "./type.js";

type Part = Pattern | Term;

function startsWithBracket(part: Part): boolean {
  if (part.kind === "select") return startsWithBracket(part.subject);
  return part.kind === "list" || part.kind === "node" || (part.kind === "record" && part.tag === undefined);
}

/** Whether a part needs parentheses so that the brackets of the next are not read as its fields. */
export function wouldTakeFields(part: Part, next: Part | undefined): boolean {
  return (
    part.kind === "construct" && part.fields.length === 0 && next !== undefined && startsWithBracket(next)
  );
}

export const hasMinus = (part: Part): boolean =>
  (part.kind === "integer" && part.value < 0n) || (part.kind === "float" && isNegative(part.value));

/** Whether `{ label }` says all that the entry does. */
export const isShorthand = ({ label, value }: Entry<Part>): boolean =>
  value.kind === "variable" && value.name === label.text;

/** Whether a list's first item needs parentheses so that the list is not read as a tree. */
export function startsWithNode(part: Part): boolean {
  if (part.kind === "apply") return startsWithNode(part.callee);
  if (part.kind === "operators") return startsWithNode(part.operands[0]);
  if (part.kind === "select") return startsWithNode(part.subject);
  if (part.kind === "cons") return startsWithNode(part.head);
  return part.kind === "variable" && part.name === "node";
}

/** Each after a space. */
export function printParameters(parameters: readonly FunctionParameter[], asWritten: boolean): string {
  const printed = parameters.map(({ text, pattern }) => {
    if (pattern === undefined) return ` ${text}`;
    const bracketed = startsWithBracket(pattern) || ["tuple", "unit", "annotated"].includes(pattern.kind);
    return bracketed ? ` ${printPattern(pattern, asWritten)}` : ` (${printPattern(pattern, asWritten)})`;
  });
  return printed.join("");
}

export function printPattern(pattern: Pattern, asWritten: boolean): string {
  const print = (part: Pattern): string => printPattern(part, asWritten);
  const wrapIf = (needed: boolean, part: Pattern): string => (needed ? `(${print(part)})` : print(part));
  switch (pattern.kind) {
    case "float":
    case "character":
    case "string":
      return printLiteral(pattern, asWritten);
    case "annotated":
      return `(${print(pattern.pattern)} : ${typeText(pattern.type)})`;
    case "record": {
      const entries = pattern.entries.map(
        (entry) => entry.label.text + (isShorthand(entry) ? "" : `: ${print(entry.value)}`),
      );
      return (
        (pattern.tag ? `${pattern.tag.text} ` : "") +
        (entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`)
      );
    }
    case "wildcard":
      return "_";
    case "variable":
      return pattern.name;
    case "integer":
    case "boolean":
      return String(pattern.value);
    case "unit":
      return "()";
    case "leaf":
      return "leaf";
    case "tuple":
      return `(${pattern.items.map(print).join(", ")})`;
    case "list":
      return `[${pattern.items.map((item, index) => wrapIf(index === 0 && startsWithNode(item), item)).join(", ")}]`;
    case "cons":
      return `${wrapIf(pattern.head.kind === "cons", pattern.head)} :: ${print(pattern.tail)}`;
    case "node": {
      const fields = pattern.fields.map((field, index) => {
        const loose = field.kind === "cons" || hasMinus(field);
        return wrapIf(loose || wouldTakeFields(field, pattern.fields[index + 1]), field);
      });
      return `[node ${fields.join(" ")}]`;
    }
    case "construct": {
      const { name, fields } = pattern;
      return fields.length === 0 ? name.text : `${name.text} [${fields.map(print).join(", ")}]`;
    }
  }
}
