import type { Constructor, CorePattern, Variable } from "@pun-lang/types";
import { construct } from "../value.js";
import { literal } from "./operators.js";
import type { Unit } from "./unit.js";

/** An expression that is true if the subject has another constructor. Identity is tested where it can be. */
function differs(subject: string, tag: Constructor, unit: Unit): string | undefined {
  const { constructors } = tag.data;
  if (constructors.length === 1) return undefined;
  if (tag.fields.length === 0) return `${subject} !== ${unit.link(construct(tag))}`;
  const other = constructors.length === 2 ? constructors[1 - tag.index] : undefined;
  return other?.fields.length === 0
    ? `${subject} === ${unit.link(construct(other))}`
    : `${subject}.tag !== ${unit.link(tag)}`;
}

/** Emits tests that run the statement `miss` unless the subject matches. Gives names for the variables. */
export function match(
  whole: CorePattern,
  subject: string,
  miss: string,
  unit: Unit,
  observe: (pattern: CorePattern, operands: readonly string[]) => void,
): [Variable, string][] {
  const bound: [Variable, string][] = [];
  const pending: [CorePattern, string][] = [[whole, subject]];
  for (const [pattern, path] of pending) {
    if (pattern.kind === "any") {
      if (pattern.variable) bound.push([pattern.variable, path]);
    } else if (pattern.kind === "literal") {
      const expected = literal(pattern.value, unit);
      observe(pattern, [path, expected]);
      unit.emit(`if (${path} !== ${expected}) ${miss}`);
    } else {
      const value = path === subject || pattern.fields.length === 0 ? path : unit.hold(path);
      const test = differs(value, pattern.tag, unit);
      if (test) unit.emit(`if (${test}) ${miss}`);
      for (const [index, inner] of pattern.fields.entries())
        if (inner.kind !== "any" || inner.variable) pending.push([inner, `${value}.f${index}`]);
    }
  }
  return bound.map(([variable, path]) => [variable, path === subject ? path : unit.hold(path)]);
}
