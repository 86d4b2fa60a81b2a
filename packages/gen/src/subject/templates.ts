// The program's nested patterns tell which arrangements of constructors it treats specially. Chance seldom
// makes those, so generation sometimes follows one.
import { type Core, type CorePattern, inPrelude } from "@pun-lang/types";
import { CHAR } from "@pun-lang/types/internal";
import type { Shape } from "../input/shape.js";

function fits(pattern: CorePattern, shape: Shape): boolean {
  if (pattern.kind !== "construct") {
    return (
      pattern.kind === "any" || shape.kind === (typeof pattern.value === "bigint" ? "integer" : "boolean")
    );
  }
  if (shape.kind === "character") return pattern.tag.data === CHAR;
  const variant = shape.usable.find(({ tag }) => tag === pattern.tag);
  return variant !== undefined && pattern.fields.every((field, at) => fits(field, variant.fields[at]));
}

/** Those that hold more than one constructor or literal. A tuple or a wrapper may hold them in its turn. */
function nestedIn(pattern: CorePattern): CorePattern[] {
  if (pattern.kind !== "construct" || pattern.fields.every(({ kind }) => kind === "any")) return [];
  const inner = pattern.fields.filter(
    (field) => field.kind === "construct" && field.tag.data !== pattern.tag.data,
  );
  return [pattern, ...inner.flatMap(nestedIn)];
}

export class Templates {
  private readonly all: readonly CorePattern[];
  private readonly byShape = new Map<Shape, readonly CorePattern[]>();

  constructor(code: readonly Core[]) {
    const arms = code.flatMap((core) => (core.kind === "case" && !inPrelude(core.span) ? core.arms : []));
    this.all = arms.flatMap(({ pattern }) => nestedIn(pattern));
  }

  of(shape: Shape): readonly CorePattern[] {
    let patterns = this.byShape.get(shape);
    if (patterns === undefined) {
      patterns = this.all.filter((pattern) => fits(pattern, shape));
      this.byShape.set(shape, patterns);
    }
    return patterns;
  }
}
