// A step is the cheap edit. It copies one random path of an input, and takes nothing apart.
import { construct, type Data, fieldValues, type Int, type Value } from "@pun-lang/interpreter";
import type { Input, Measure } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import type { Builder, Edit, Editor } from "./editor.js";

/** A move changes one parameter, by a function of the program or else by one constructor. */
export interface Move {
  readonly at: number;
  readonly builder: Builder | undefined;
}

export const movesOf = (shapes: readonly Shape[], edits: readonly Edit[]): Move[] =>
  shapes.flatMap((shape, at) => {
    const builders = edits.flatMap(({ builder }) => (builder?.shape === shape ? [builder] : []));
    return shape.grows ? [undefined, ...builders].map((builder) => ({ at, builder })) : [];
  });

/** Follows a path for up to `depth` constructors, and gathers the integers beside it. At its end it may cut or add one. */
function along(
  editor: Editor,
  value: Value,
  shape: Shape,
  depth: number,
  near: Int[],
  end?: "cut" | "add",
): Value {
  const { drawer, random, problem } = editor;
  const { limit } = shape;
  const variant =
    shape.kind === "data" &&
    limit?.kind !== "language" &&
    !problem.extras.draws?.has(shape) &&
    shape.variants[(value as Data).tag.index];
  if (!variant) return end === "add" ? drawer.value(shape, random.below(4)) : value;
  const { fields, spine, tag } = variant;
  if (fields.length > 0) {
    const values = fieldValues(value as Data);
    for (let at = 0; at < fields.length; at++)
      if (fields[at].kind === "integer") near.push(values[at] as Int);
    const at = variant.grows && random.chance(0.95) ? random.pick(spine) : random.below(fields.length);
    const old = values[at];
    // The elements that a list must have count for little in its size, so the path goes further.
    const further = limit?.kind === "length" ? depth + random.below(limit.least + 1) : depth;
    if (further > 0) values[at] = along(editor, old, fields[at], further - 1, near, end);
    if (values[at] !== old) return construct(tag, values);
    const kept = end === "cut" && variant.grows ? spine[(spine.indexOf(at) + 1) % spine.length] : undefined;
    if (kept !== undefined && fields[kept] === shape) return values[kept];
  }
  if (end !== "add") return value;
  const outer = random.weighted(shape.usable, (one) => drawer.weight(shape, one, 8));
  const made = drawer.instance(shape, outer, 0) as Data;
  const gap = random.pick(outer.spine);
  return outer.fields[gap] === shape ? construct(outer.tag, fieldValues(made).with(gap, value)) : made;
}

/**
 * Adds to an input. One that is too large loses a constructor first, but the step does not stop there, since that
 * would often give an input that has been tested.
 */
export function step(editor: Editor, { input, size }: Measure, aim: number, { at, builder }: Move): Input {
  const { drawer, random, problem } = editor;
  const { shapes, extras } = problem;
  const near: Int[] = [];
  const next = input.slice();
  drawer.begin(size, near);
  const old = along(
    editor,
    input[at],
    shapes[at],
    random.below(size + 1),
    near,
    size > aim ? "cut" : undefined,
  );
  next[at] =
    builder?.changeOf(editor, size)(old) ??
    along(editor, old, shapes[at], random.below(size + 1), near, "add");
  for (let other = 0; other < shapes.length; other++)
    if (!shapes[other].grows && random.chance(extras.free?.[other] ? 0.8 : 0.3))
      next[other] = drawer.value(shapes[other], 0);
  return next;
}

/** Tells whether a walk that wants to stay at about a size may go on from the next input. */
export const holdsCourse = (from: Measure, next: Measure, aim: number): boolean =>
  Math.abs(next.size - aim) <= Math.max(Math.abs(from.size - aim), 2 + aim / 4);
