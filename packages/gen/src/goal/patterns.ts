// A program's nested patterns tell which arrangements of constructors it treats specially. Chance seldom makes those, so
// this edit puts one into an input.
import { construct, type Value } from "@pun-lang/interpreter";
import { type CorePattern, inPrelude } from "@pun-lang/types";
import { type Change, changing, type Edit, type Editor } from "../edit/editor.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Shape } from "../input/shape.js";
import { literal } from "../narrow/literal.js";
import type { Subject } from "./subject.js";

function fits(pattern: CorePattern, shape: Shape): boolean {
  if (pattern.kind === "any") return true;
  if (pattern.kind === "literal")
    return shape.kind === (typeof pattern.value === "bigint" ? "integer" : "boolean");
  const variant = shape.usable.find(({ tag }) => tag === pattern.tag);
  return variant !== undefined && pattern.fields.every((field, at) => fits(field, variant.fields[at]));
}

/** Counts the choices that a value must get right to match. The cells of a list are no choices to speak of. */
function demands(pattern: CorePattern): number {
  if (pattern.kind !== "construct") return Number(pattern.kind === "literal");
  const { notation, constructors } = pattern.tag.data;
  const own = Number(notation !== "list" && constructors.length > 1);
  return pattern.fields.reduce((sum, field) => sum + demands(field), own);
}

/** Gives the pattern and those of other types inside it, as in a tuple, if they demand more than one choice. */
function nestedIn(pattern: CorePattern): CorePattern[] {
  if (pattern.kind !== "construct" || demands(pattern) < 2) return [];
  const inner = pattern.fields.filter((one) => one.kind === "construct" && one.tag.data !== pattern.tag.data);
  return [pattern, ...inner.flatMap(nestedIn)];
}

/** Makes a value that matches the pattern. The old value stays, in one of the open places that have its shape. */
function instanceOf(editor: Editor, from: Anatomy, whole: CorePattern, outer: Shape): Change {
  let gaps = 0;
  let kept = -1;
  const build = (pattern: CorePattern, shape: Shape, holder: Shape, slot: number): Change => {
    if (pattern.kind === "literal") return () => literal(pattern.value);
    if (pattern.kind === "construct") {
      const { fields } = shape.variants[pattern.tag.index];
      const changes = pattern.fields.map((one, at) => build(one, fields[at], shape, at));
      return (old) =>
        construct(
          pattern.tag,
          changes.map((change): Value => change(old)),
        );
    }
    const filler = editor.filler(from, holder, slot, shape);
    const gap = shape === outer ? gaps++ : undefined;
    return (old) => (gap === kept ? old : filler);
  };
  const change = build(whole, outer, outer, 0);
  kept = editor.random.below(gaps);
  return change;
}

export function patternEdits(shape: Shape, { code }: Subject): Edit[] {
  if (shape.kind !== "data" || shape.isString) return [];
  const patterns = code
    .flatMap((core) => (core.kind === "case" && !inPrelude(core.span) ? core.arms : []))
    .flatMap(({ pattern }) => nestedIn(pattern))
    .filter((pattern) => fits(pattern, shape));
  if (patterns.length === 0) return [];
  return [
    changing("pattern", shape, (editor, from) =>
      instanceOf(editor, from, editor.random.pick(patterns), shape),
    ),
  ];
}
