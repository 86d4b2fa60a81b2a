import { produce } from "immer";
import type { Pattern, Term } from "./ast.js";

/** The keys that lead from a term to one of its parts. */
export type Path = readonly (string | number)[];

export interface Child {
  readonly term: Term;
  readonly path: Path;
}

/** The terms directly inside a term, in the order of the source. */
export function childrenOf(term: Term): Child[] {
  const at = (part: Term, ...path: Path): Child => ({ term: part, path });
  const each = (key: string, parts: readonly Term[]): Child[] =>
    parts.map((part, index) => at(part, key, index));
  switch (term.kind) {
    case "integer":
    case "boolean":
    case "unit":
    case "variable":
    case "leaf":
    case "float":
    case "character":
    case "string":
    case "section":
      return [];
    case "record":
      return [
        ...(term.base ? [at(term.base, "base")] : []),
        ...term.entries.map(({ value }, index) => at(value, "entries", index, "value")),
      ];
    case "select":
      return [at(term.subject, "subject")];
    case "annotated":
      return [at(term.term, "term")];
    case "tuple":
    case "list":
      return each("items", term.items);
    case "node":
    case "construct":
      return each("fields", term.fields);
    case "lambda":
    case "rec":
      return [at(term.body, "body")];
    case "apply":
      return [at(term.callee, "callee"), ...each("args", term.args)];
    case "let":
      return [
        ...term.bindings.map(({ value }, index) => at(value, "bindings", index, "value")),
        at(term.body, "body"),
      ];
    case "if":
      return [
        ...term.branches.flatMap(({ condition, result }, index) => [
          at(condition, "branches", index, "condition"),
          at(result, "branches", index, "result"),
        ]),
        at(term.otherwise, "otherwise"),
      ];
    case "case":
      return [
        at(term.subject, "subject"),
        ...term.arms.flatMap(({ guard, body }, index) => [
          ...(guard ? [at(guard, "arms", index, "guard")] : []),
          at(body, "arms", index, "body"),
        ]),
      ];
    case "negate":
      return [at(term.operand, "operand")];
    case "operators":
      return each("operands", term.operands);
  }
}

/** The patterns directly inside a pattern, in the order of the source. */
export function patternsIn(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "tuple":
    case "list":
      return pattern.items;
    case "node":
    case "construct":
      return pattern.fields;
    case "cons":
      return [pattern.head, pattern.tail];
    case "record":
      return pattern.entries.map(({ value }) => value);
    case "annotated":
      return [pattern.pattern];
    default:
      return [];
  }
}

type Parts = Record<string | number, unknown>;

/** A frozen copy of the term with one part replaced. What is off the path is shared with the original. */
export function replaceAt(root: Term, path: Path, replacement: Term): Term {
  if (path.length === 0) return replacement;
  return produce(root, (draft) => {
    const parent = path.slice(0, -1).reduce<Parts>((node, key) => node[key] as Parts, draft);
    parent[path[path.length - 1]] = replacement;
  });
}
