import type { Pattern, Term } from "../ast.js";

type Part = Pattern | Term;

/** Whether a part needs parentheses so that the brackets of the next are not read as its fields. */
export function wouldTakeFields(part: Part, next: Part | undefined): boolean {
  return (
    part.kind === "construct" && part.fields.length === 0 && (next?.kind === "list" || next?.kind === "node")
  );
}

/** Whether a list's first item needs parentheses so that the list is not read as a tree. */
export function startsWithNode(part: Part): boolean {
  if (part.kind === "apply") return startsWithNode(part.callee);
  if (part.kind === "operators") return startsWithNode(part.operands[0]);
  if (part.kind === "cons") return startsWithNode(part.head);
  return part.kind === "variable" && part.name === "node";
}

const wrapIf = (needed: boolean, pattern: Pattern): string =>
  needed ? `(${printPattern(pattern)})` : printPattern(pattern);

export function printPattern(pattern: Pattern): string {
  switch (pattern.kind) {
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
      return `(${pattern.items.map(printPattern).join(", ")})`;
    case "list":
      return `[${pattern.items.map((item, index) => wrapIf(index === 0 && startsWithNode(item), item)).join(", ")}]`;
    case "cons":
      return `${wrapIf(pattern.head.kind === "cons", pattern.head)} :: ${printPattern(pattern.tail)}`;
    case "node": {
      const fields = pattern.fields.map((field, index) => {
        const loose = field.kind === "cons" || (field.kind === "integer" && field.value < 0n);
        return wrapIf(loose || wouldTakeFields(field, pattern.fields[index + 1]), field);
      });
      return `[node ${fields.join(" ")}]`;
    }
    case "construct": {
      const { name, fields } = pattern;
      return fields.length === 0 ? name.text : `${name.text} [${fields.map(printPattern).join(", ")}]`;
    }
  }
}
