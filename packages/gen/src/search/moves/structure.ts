// Moves that change the constructors of an input.
import { construct, type Value } from "@pun-lang/interpreter";
import { character } from "@pun-lang/interpreter/internal";
import type { CorePattern } from "@pun-lang/types";
import type { Anatomy, Part } from "../../anatomy.js";
import { atRandom } from "../../narrow/choose.js";
import { Narrowing } from "../../narrow/narrow.js";
import type { Shape, Variant } from "../../shape.js";
import { keepingOrder } from "./integers.js";
import type { Move, Mover } from "./mover.js";

/** Punches a hole and has narrowing fill it, and mend what else may change: a stored height, a colour, a sum. */
function refill(
  mover: Mover,
  fits: (part: Part) => boolean,
  loosen: "nothing" | "integers" | "nearby",
  patterns: readonly CorePattern[] = [],
): Move {
  const { subject, drawer } = mover.workshop;
  const { random } = drawer;
  return (anatomy) => {
    const hole = mover.part(anatomy, fits);
    if (hole === undefined) return undefined;
    const budget = Math.min(8, hole.size - hole.shape.minSize) + random.between(1, 6);
    // A change to one parameter may call for a change to another, so that is opened too now and then.
    const partner =
      loosen === "nearby" && random.chance(0.5)
        ? mover.part(anatomy, (part) => part.shape.grows && part.parameter !== hole.parameter)
        : undefined;
    const around = hole.parent?.parent ?? hole.parent ?? hole;
    const open = (part: Part): number | "loose" | undefined => {
      if (part === hole || part === partner) return budget;
      if (part.shape.kind === "integer") return loosen === "nothing" ? undefined : "loose";
      return loosen === "nearby" && part.index >= around.index && part.index < around.end
        ? "loose"
        : undefined;
    };
    const hint = (part: Part): CorePattern | undefined =>
      part === hole && patterns.length > 0 ? random.pick(patterns) : undefined;
    drawer.begin(anatomy.size, anatomy.integers);
    const [room, maxSteps] = [3 * budget + hole.size + 6, 1000 + 100 * anatomy.parts.length];
    const start = { anatomy, open, hint };
    return new Narrowing(subject, drawer, {
      aim: "precondition",
      start,
      room,
      maxSteps,
      policy: atRandom(drawer),
    }).next();
  };
}

/** An instance of a pattern, with the value that was there in one of its open places of that shape. */
function around(mover: Mover, pattern: CorePattern, shape: Shape, { value }: Part): Value {
  const { drawer } = mover.workshop;
  const places = (model: CorePattern, own: Shape): number =>
    model.kind === "construct" && own.kind === "data"
      ? model.fields.reduce(
          (sum, field, at) => sum + places(field, own.variants[model.tag.index].fields[at]),
          0,
        )
      : Number(own === shape);
  let skip = drawer.random.below(places(pattern, shape));
  const build = (model: CorePattern, own: Shape): Value => {
    if (model.kind !== "construct" || own.kind !== "data")
      return own === shape && skip-- === 0 ? value : drawer.value(own, 0, model);
    return construct(
      model.tag,
      model.fields.map((field, at) => build(field, own.variants[model.tag.index].fields[at])),
    );
  };
  return build(pattern, shape);
}

/** Puts a constructor around a part. Its other fields of that shape are small, or else like the part. */
function wrap(mover: Mover, shape: Shape, variants: readonly Variant[], siblings: "small" | "alike"): Move {
  const { drawer, pool } = mover.workshop;
  const { random } = drawer;
  const fits = (part: Part): boolean =>
    part.shape === shape && (siblings === "small" || part.parent?.shape !== shape);
  return mover.edit(fits, ({ value, size }) => {
    const { tag, fields, spine } = random.pick(variants);
    const slot = random.pick(spine.filter((at) => fields[at] === shape));
    const alike = (): Value => (random.chance(0.3) && pool.near(size)?.parts.find(fits)?.value) || value;
    const sibling = (field: Shape): Value =>
      field === shape && siblings === "alike"
        ? alike()
        : drawer.value(field, random.chance(0.7) ? 0 : random.between(1, 3));
    return construct(
      tag,
      fields.map((field, at) => (at === slot ? value : sibling(field))),
    );
  });
}

export function movesFor(shape: Shape, mover: Mover): Move[] {
  const { drawer, pool, subject } = mover.workshop;
  const { random } = drawer;
  const any = (part: Part): boolean => part.shape === shape;
  const swap: Move = (from) => {
    const [a, b] = [mover.part(from, any), mover.part(from, any)];
    const apart = a && b && a.value !== b.value && (a.end <= b.index || b.end <= a.index);
    return apart
      ? from.map((part, value) => (part === a ? b.value : part === b ? a.value : value))
      : undefined;
  };
  if (!shape.grows) return [mover.edit(any, () => drawer.value(shape, 0)), swap];

  const least = (part: Part): boolean => any(part) && part.size <= shape.minSize + 1;
  const copy = (from: Anatomy | undefined): Value | undefined => from && mover.part(from, any)?.value;
  const redraw = mover.edit(any, ({ size }) => drawer.value(shape, random.below(Math.min(size, 6) + 3)));
  const sprout = mover.edit(least, () => drawer.value(shape, 2 + random.scaled(4)));
  const graft = mover.edit(any, (_, from) => copy(random.chance(0.5) ? from : pool.near(from.size)));
  const moves = [
    redraw,
    sprout,
    graft,
    swap,
    refill(mover, least, "nothing"),
    refill(mover, least, "integers"),
    refill(mover, any, "nearby"),
  ];
  const patterns = drawer.templates.of(shape);
  if (patterns.length > 0) {
    moves.push(
      mover.edit(any, (part) => around(mover, random.pick(patterns), shape, part)),
      refill(mover, any, "nothing", patterns),
    );
  }
  if (!shape.recursive) return moves;
  if (shape.isString) {
    const [, { tag }] = shape.variants;
    const before = (rest: Value, code: number): Value => construct(tag, [character(code), rest]);
    moves.push(mover.edit(any, ({ value, size }) => drawer.text.piece(size).reduceRight(before, value)));
  }

  moves.push(
    mover.edit(
      any,
      (part, { parts }) =>
        parts
          .slice(part.index + 1, Math.min(part.end, part.index + 12))
          .filter(any)
          .at(random.below(2))?.value,
    ),
  );
  const wrappers = shape.usable.filter(({ fields }) => fields.includes(shape));
  const forks = wrappers.filter(({ spine }) => spine.length > 1);
  moves.push(...wrappers.slice(0, 12).map((variant) => wrap(mover, shape, [variant], "small")));
  if (forks.length > 0) moves.push(wrap(mover, shape, forks, "alike"));
  if (!shape.inside.has(subject.universe.integer)) return moves;
  const reshaping = [
    redraw,
    sprout,
    graft,
    ...(forks.length > 0 ? [wrap(mover, shape, forks, "alike")] : []),
  ];
  return [...moves, ...reshaping.map((move) => keepingOrder(move, mover))];
}

/** Makes one parameter a copy of another, from where two that have to be alike can drift apart again. */
export function twinMoves(mover: Mover, grow: readonly Move[]): Move[] {
  const { subject, drawer } = mover.workshop;
  const { shapes } = subject;
  const hasTwin = shapes.map(
    (shape, at) => shape.grows && mover.movable[at] && shapes.filter((other) => other === shape).length > 1,
  );
  if (!hasTwin.includes(true)) return [];
  return [
    (from) => {
      const moved = drawer.random.pick(grow)(from);
      const changed = moved?.findIndex((value, at) => hasTwin[at] && value !== from.input[at]) ?? -1;
      return changed < 0
        ? undefined
        : moved?.map((value, at) => (shapes[at] === shapes[changed] ? moved[changed] : value));
    },
  ];
}
