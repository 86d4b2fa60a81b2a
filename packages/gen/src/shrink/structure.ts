// These passes change the constructors of an input.
import { construct, type Data, fieldValues, type Int, int, type Value } from "@pun-lang/interpreter";
import { float, numberIn, textOf } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "../input/anatomy.js";
import { stringsIn } from "../input/long-lists.js";
import { type Input, Measure } from "../input/measure.js";
import { withSettings } from "../input/numbers.js";
import type { Shrinking, Trying } from "./state.js";

/** Passes that try pairs of parts wait until the input has at most this many. */
const FEW_PARTS = 80;

const FEW_FIELDS = 16;
const SMALL_VALUES = 24;

/** In a large input each candidate is costly, so a part tries to drop 2^k levels in only one place of 2^k. */
function* skips(from: Anatomy, part: Part): Generator<Input> {
  const below: Part[] = [];
  const longest = part.size & -part.size;
  for (let [next] = from.children(part); next && below.length < longest; [next] = from.children(next))
    below.push(next);
  for (let levels = below.length; levels > 1; levels >>= 1) yield from.with(part, below[levels - 1].value);
  for (const child of from.children(part)) yield from.with(part, child.value);
}

/**
 * Gives the fields of a wide constructor their least values, by halves. Every candidate is a copy of the whole
 * constructor, so taking its fields one at a time would be quadratic.
 */
export function* clearFields(state: Shrinking): Trying {
  for (let index = 0; index < state.best.parts.length; index++) {
    const { value, shape } = state.best.parts[index];
    if (typeof value !== "object" || value.tag.fields.length <= FEW_FIELDS) continue;
    const { fields } = shape.variants[value.tag.index];
    const clear = function* (start: number, end: number): Trying {
      const part = state.best.parts[index];
      const old = fieldValues(part.value as Data);
      const cleared = old.map((own, at) =>
        at < start || at >= end || fields[at].holdsFunction ? own : state.small.least(fields[at]),
      );
      const input = state.best.with(part, construct(value.tag, cleared));
      if (
        state.problem.anatomy(input).hash === state.best.hash ||
        (yield* state.attempt(input)) ||
        end - start === 1
      )
        return;
      yield* clear(start, (start + end) >> 1);
      yield* clear((start + end) >> 1, end);
    };
    yield* clear(0, fields.length);
  }
}

/** Replaces a part with the least value, or with a part inside it, the smallest first. */
export function* lift(state: Shrinking): Trying {
  yield* state.eachPart(function* (part, from) {
    if (part.shape.kind !== "data" && part.shape.kind !== "boolean") return;
    if (from.parts.length > 5 * FEW_PARTS && part.shape.recursive && part.parent?.shape === part.shape) {
      yield* skips(from, part);
      return;
    }
    const least = state.small.least(part.shape);
    if (least === part.value) return;
    yield from.with(part, least);
    const inside = from.parts.slice(part.index + 1, part.end).filter(({ shape }) => shape === part.shape);
    const candidates = inside.sort((a, b) => b.size - a.size);
    // In a long list, skip half of it, then a quarter, and so on.
    const step = (at: number): number => (at > 16 ? at >> 1 : at - 1);
    for (let at = candidates.length - 1; at >= 0; at = step(at)) yield from.with(part, candidates[at].value);
    for (const child of from.children(part)) yield from.with(part, child.value);
  });
}

/** Tries other constructors in a part's place: small values, and each constructor over the part's own fields. */
export function* replace(state: Shrinking): Trying {
  yield* state.eachPart(function* (part, from) {
    const { shape, value } = part;
    if (
      typeof value !== "object" ||
      shape.kind !== "data" ||
      (shape.grows && from.parts.length > 5 * FEW_PARTS)
    )
      return;
    if (value === shape.least.constant) return;
    for (const small of state.small.first(shape, SMALL_VALUES)) yield from.with(part, small);
    for (const { tag, fields } of shape.usable) {
      if (tag === value.tag) continue;
      for (const order of ["forwards", "backwards"]) {
        const spare = from.parts.slice(part.index + 1, part.end).filter(({ parent }) => parent === part);
        if (order === "backwards") spare.reverse();
        const reuse = fields.map((field) => {
          const at = spare.findIndex((one) => one.shape === field);
          return at < 0 ? state.small.least(field) : spare.splice(at, 1)[0].value;
        });
        yield from.with(part, construct(tag, reuse));
      }
    }
  });
}

const keyOf = ({ value, shape }: Part): string => `${shape.id}:${new Measure([value], [shape]).hash}`;

/** Makes one change in several places: to equal values, or to every element that holds one integer. */
export function* together(state: Shrinking): Trying {
  if (state.best.parts.length > 4 * FEW_PARTS) return;
  yield* state.eachPart(function* (part, from) {
    const { shape, value } = part;
    if (shape.kind === "integer") {
      const holders = new Set<Part>();
      for (const other of from.parts) {
        let holder = other.value === value ? other.parent : undefined;
        while (holder && !holder.shape.recursive) holder = holder.parent;
        if (holder) holders.add(holder);
      }
      const lastChild = (data: Data, { shape }: Part): Value | undefined =>
        fieldValues(data).findLast((_, at) => shape.variants[data.tag.index].fields[at] === shape);
      yield from.map((other, current) =>
        holders.has(other) ? (lastChild(current as Data, other) ?? current) : current,
      );
    }
    if (shape.kind !== "data") return;
    const key = keyOf(part);
    const twins = new Set(
      from.parts.filter((other) => other.shape === shape && other.size === part.size && keyOf(other) === key),
    );
    if (twins.size < 2) return;
    for (const smaller of [
      ...state.small.first(shape, SMALL_VALUES / 4),
      ...from.children(part).map((child) => child.value),
    ]) {
      yield from.map((other, current) => (twins.has(other) ? smaller : current));
    }
    // Two names may trade places, so that the simpler comes first and more often.
    const strings = shape.isString ? stringsIn(from, shape) : [];
    for (const { value: name } of strings.includes(part) ? strings.filter((one) => !twins.has(one)) : []) {
      const traded = (one: Part): Value =>
        twins.has(one) ? name : textOf(one.value) === textOf(name) ? value : one.value;
      yield withSettings(
        from,
        strings.map((one) => [one, traded(one)]),
      );
    }
  });
}

/** Deletes an element and makes up for it elsewhere: in a count, in indices, in a sum, or by deleting another. */
export function* deleteAndMend(state: Shrinking): Trying {
  if (state.best.parts.length > 4 * FEW_PARTS) return;
  yield* state.eachPart(function* (part, from) {
    for (const child of from.children(part)) {
      const rest = state.problem.anatomy(from.with(part, child.value));
      const towardsZero = (value: Int): Int => int.subtract(value, Math.sign(Number(value)));
      yield rest.mapIntegers(towardsZero);
      const deleted = from.parts
        .slice(part.index, part.end)
        .filter((one) => one.index < child.index || one.index >= child.end);
      const lost = deleted.filter(({ shape }) => shape.kind === "integer");
      const lostFloat = deleted.find(({ shape }) => shape.kind === "float");
      for (const other of rest.parts) {
        if (other.shape.kind === "integer" && (!other.parent || from.parts.length <= FEW_PARTS)) {
          const value = other.value as Int;
          yield rest.with(other, towardsZero(value));
          yield rest.mapIntegers((one) => (one >= value && one > 0 ? int.subtract(one, 1) : one));
          for (const gone of lost.slice(0, 2))
            yield* [int.add, int.subtract, int.multiply].map((join) =>
              rest.with(other, join(value, gone.value as Int)),
            );
        } else if (other.shape.kind === "float" && lostFloat && from.parts.length <= FEW_PARTS) {
          const sum = numberIn(other.value) + numberIn(lostFloat.value);
          if (Number.isFinite(sum)) yield rest.with(other, float(sum));
        } else if (other.index >= part.index && from.parts.length <= FEW_PARTS) {
          for (const inner of rest.children(other)) yield rest.with(other, inner.value);
        }
      }
    }
  });
}

/** Swaps two parts, which also joins two lists: the end of one takes the other's place. */
export function* rearrange(state: Shrinking): Trying {
  if (state.best.parts.length > 2 * FEW_PARTS) return;
  yield* state.eachPart(function* (a, from) {
    for (const b of from.parts.slice(a.end)) {
      if (b.shape !== a.shape || b.value === a.value) continue;
      const swapped = from.map((part, value) => (part === a ? b.value : part === b ? a.value : value));
      yield swapped;
      if (!a.shape.grows) continue;
      // The swap may have emptied a list, and then what held that list can go.
      const moved = state.problem.anatomy(swapped);
      if (Math.min(a.size, b.size) > a.shape.minSize) continue;
      for (const emptied of moved.parts) {
        const holder =
          emptied.shape === a.shape && emptied.size === a.shape.minSize ? emptied.parent : undefined;
        if (holder && holder.shape !== a.shape)
          for (const child of moved.children(holder)) yield moved.with(holder, child.value);
      }
    }
  });
}
