// Moves that change the integers of an input.
import { type Int, int } from "@pun-lang/interpreter";
import { type Anatomy, type Input, isInteger, type Part } from "../../anatomy.js";
import { roleOf } from "../roles.js";
import type { Move, Mover } from "./mover.js";

/** A role in one parameter. */
const sequenceOf = (part: Part): number => roleOf(part) * 8 + (part.parameter & 7);

/**
 * After a move, renumbers the integers of each role that rose from left to right before it, so that they do
 * again. A copied or a fresh subtree then fits wherever its shape does.
 */
export function keepingOrder(move: Move, mover: Mover): Move {
  const { subject, drawer } = mover.workshop;
  const { random } = drawer;
  return (from) => {
    const last = new Map<number, Int>();
    const unordered = new Set<number>();
    for (const part of from.parts) {
      if (!isInteger(part)) continue;
      const role = sequenceOf(part);
      if ((part.value as Int) <= (last.get(role) ?? Number.NEGATIVE_INFINITY)) unordered.add(role);
      last.set(role, part.value as Int);
    }
    const input = last.size > unordered.size || last.size === 0 ? move(from) : undefined;
    const moved = input && subject.anatomy(input);
    if (!moved?.whole) return undefined;
    const stride = random.between(1, 4);
    let next = (random.between(0, 3) + (stride * moved.integers.length) / 2) | 0;
    // Parts come from right to left here.
    return moved.map((part, value) => {
      const renumbered =
        isInteger(part) && part.parent && input?.[part.parameter] !== from.input[part.parameter];
      if (!renumbered || unordered.has(sequenceOf(part))) return value;
      next -= random.between(1, stride);
      return next;
    });
  };
}

/** Changes many integers in step, which keeps more invariants than changing one does. */
function remap(mover: Mover, build: (pivot: Int, all: readonly Int[]) => (value: Int) => Int): Move {
  const { random } = mover.workshop.drawer;
  return (from) =>
    from.integers.length === 0
      ? undefined
      : from.mapIntegers(build(random.pick(from.integers), from.integers));
}

const MOST_DOUBLINGS = 16;

/** Moves one integer up or down for as long as the precondition holds. Bugs like the last value that does. */
function toEdge(mover: Mover): Move {
  const { subject, drawer } = mover.workshop;
  return (from: Anatomy) => {
    const part = mover.part(from, isInteger);
    if (part === undefined) return undefined;
    const sign = drawer.random.chance(0.65) ? 1 : -1;
    const moved = (distance: number): Input => from.with(part, int.add(part.value as Int, sign * distance));
    let [holds, fails] = [0, 1];
    for (; subject.accepts(moved(fails)); fails *= 4) {
      holds = fails;
      if (holds > 2 ** MOST_DOUBLINGS) return undefined;
    }
    while (fails - holds > 1) {
      const middle = (holds + fails) >> 1;
      if (subject.accepts(moved(middle))) holds = middle;
      else fails = middle;
    }
    return holds === 0 ? undefined : moved(holds);
  };
}

export function integerMoves(mover: Mover): Move[] {
  const { subject, drawer } = mover.workshop;
  const { random, integers } = drawer;
  const divisors = subject.code.flatMap((core) =>
    core.kind === "arithmetic" &&
    "/%".includes(core.operator) &&
    core.right.kind === "literal" &&
    core.right.value !== 0n
      ? [int.of(BigInt(core.right.value))]
      : [],
  );
  const toMultiple = mover.edit(isInteger, ({ value }) =>
    integers.near(int.subtract(value as Int, int.remainder(value as Int, random.pick(divisors)))),
  );
  return [
    remap(mover, (pivot) => {
      const gap = random.between(1, 4);
      const [down, up] = random.chance(0.5) ? [gap, 0] : [0, gap];
      return (value) => (value < pivot ? int.subtract(value, down) : int.add(value, up));
    }),
    remap(mover, (pivot, all) => {
      const other = random.chance(0.5) ? random.pick(all) : int.add(pivot, random.between(-3, 3));
      return (value) => (value === pivot ? other : value);
    }),
    remap(mover, () => {
      const range = random.between(2, 5);
      return (value) => int.remainder(value, range);
    }),
    mover.edit(isInteger, () => integers.near(random.pick(subject.literals) ?? 0)),
    mover.edit(isInteger, ({ value }, from) => {
      const sum = (random.chance(0.7) ? int.add : int.subtract)(value as Int, random.pick(from.integers));
      return typeof sum === "number" ? sum : undefined;
    }),
    ...(subject.constrained.includes(true) ? [toEdge(mover)] : []),
    ...(divisors.length > 0 ? [toMultiple] : []),
  ];
}
