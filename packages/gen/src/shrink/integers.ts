// These passes change the integers of an input.

import { type Int, int } from "@pun-lang/interpreter";
import { nthInteger } from "../draw/small.js";
import { nthWithin } from "../input/limits.js";
import type { Input } from "../input/measure.js";
import { compareIntegers } from "../input/order.js";
import type { Shrinking, Trying } from "./state.js";

/** Pairs of integers are tried only in an input that has at most this many. */
const FEW_INTEGERS = 24;

const negate = (value: Int): Int => int.subtract(0, value);

/**
 * Looks for the simplest integer, below the present one, with which `build` gives a failing input. It
 * doubles from 1 and then bisects, so a huge value costs no more than its answer does.
 */
export function* lower(state: Shrinking, present: Int, build: (value: Int) => Input, eager = 5): Trying {
  for (let rank = 0; rank < eager && compareIntegers(nthInteger(rank), present) < 0; rank++) {
    if (yield* state.attempt(build(nthInteger(rank)))) return;
  }
  if (present < 0 && (yield* state.attempt(build(negate(present))))) {
    yield* lower(state, negate(present), build, 0);
    return;
  }
  const signed = (magnitude: Int): Int => (present < 0 ? negate(magnitude) : magnitude);
  let passes: Int = 0;
  let fails = signed(present);
  for (let probe: Int = 2; probe < fails; probe = int.multiply(probe, 2)) {
    if (yield* state.attempt(build(signed(probe)))) fails = probe;
    else passes = probe;
  }
  while (int.subtract(fails, passes) > 1) {
    const middle = int.divide(int.add(passes, fails), 2);
    if (yield* state.attempt(build(signed(middle)))) fails = middle;
    else passes = middle;
  }
  // Bisection assumes that all larger values fail, which a parity or a remainder breaks.
  if (eager < 5) return;
  for (let step = 2; step <= 10 && step < fails; step++) {
    if (yield* state.attempt(build(signed(int.subtract(fails, step))))) return;
  }
  if (fails > 1) yield* state.attempt(build(negate(signed(int.subtract(fails, 1)))));
}

/** Moves some integers in step, each by its sign times the change to the one at `lead`. */
function* move(
  state: Shrinking,
  lead: number,
  signOf: (value: Int, position: number) => number,
  eager?: number,
): Trying {
  const from = state.best;
  const present = from.integers[lead];
  if (present === 0) return;
  yield* lower(
    state,
    present,
    (value) => {
      const change = int.subtract(value, present);
      return from.mapIntegers((other, position) =>
        int.add(other, int.multiply(change, signOf(other, position))),
      );
    },
    eager,
  );
}

function* eachInteger(state: Shrinking, work: (position: number, value: Int) => Trying): Trying {
  for (let position = 0; position < state.best.integers.length; position++)
    yield* work(position, state.best.integers[position]);
}

/** Gives the integers the numbers 0, 1, 2 and so on: in order of size, or of first appearance. */
export function* renumber(state: Shrinking): Trying {
  const from = state.best;
  const distinct = [...new Set(from.integers)];
  const sorted = distinct.toSorted((a, b) => (a < b ? -1 : 1));
  const rank = new Map(sorted.map((value, index) => [value, index]));
  const first = rank.get(distinct[0]) ?? 0;
  const bySize = (spread: number, origin: number): Input =>
    from.mapIntegers((value) => spread * ((rank.get(value) ?? 0) - origin) + 0);
  yield* state.first([
    from.mapIntegers(() => 0),
    from.mapIntegers((value) => nthInteger(distinct.indexOf(value))),
    bySize(1, first),
    bySize(1, 0),
    bySize(2, first),
    from.mapIntegers(negate),
  ]);
}

export function* oneByOne(state: Shrinking): Trying {
  yield* eachInteger(state, function* (lead, value) {
    if (state.best.integers.lastIndexOf(value) > lead)
      yield* move(state, lead, (other) => Number(other === value));
    yield* move(state, lead, (_, position) => Number(position === lead));
  });
}

/** Moves integers that are linked: by their order, their difference, their sum or their product. */
export function* linked(state: Shrinking): Trying {
  yield* eachInteger(state, function* (lead) {
    const at = (): Int => state.best.integers[lead];
    const beyond = (other: Int, value: Int): boolean => (value > 0 ? other >= value : other <= value);
    yield* move(state, lead, (_, position) => Number(position >= lead), 3);
    const value = at();
    yield* move(state, lead, (other, position) => Number(position >= lead && beyond(other, value)), 3);
    if (state.best.integers.length > FEW_INTEGERS) return;
    for (let partner = lead + 1; partner < state.best.integers.length; partner++) {
      for (const sign of [1, -1])
        yield* move(
          state,
          lead,
          (_, position) => (position === lead ? 1 : position === partner ? sign : 0),
          3,
        );
      const from = state.best;
      const own = at();
      const other = from.integers[partner];
      const swapped = from.mapIntegers((value) => (value === own ? other : value === other ? own : value));
      const raised = int.multiply(other || 1, 1024);
      const traded = (one: Int): Input =>
        from.mapIntegers((value, position) =>
          position === lead ? one : position === partner ? raised : value,
        );
      if (!(yield* state.attempt(swapped)) && own !== 0) yield* lower(state, own, traded, 0);
    }
  });
}

/**
 * This pass is for a failure that depends on digits. It drops some, or lowers the first few and follows them with
 * zeros, nines or the old digits.
 */
export function* digitByDigit(state: Shrinking): Trying {
  if (state.best.integers.length > 6) return;
  yield* eachInteger(state, function* (lead) {
    for (const base of [10, 2]) {
      for (let unit: Int = base; unit < 2 ** 64; unit = int.multiply(unit, base)) {
        const from = state.best;
        const value = state.best.integers[lead];
        const magnitude = value < 0 ? negate(value) : value;
        if (unit > magnitude) break;
        const head = int.divide(magnitude, unit);
        const tail = int.remainder(magnitude, unit);
        const put = (one: Int): Input =>
          from.mapIntegers((other, at) => (at !== lead ? other : value < 0 ? negate(one) : one));
        yield* state.attempt(put(head));
        for (const rest of [0, tail, int.subtract(unit, 1)]) {
          const joined = (first: Int): Input => put(int.add(int.multiply(first, unit), rest));
          if (yield* state.first([joined(0), joined(int.subtract(head, 1)), joined(head)]))
            yield* lower(state, head, joined, 0);
        }
      }
    }
  });
}

const SCAN_WORK = 3_000_000;

/** This many values are tried even if failure seems steady, since scattered failures can come in runs. */
const LEAST_SCANNED = 256;

/** Tries every simpler value in turn, for a failure that comes and goes, as one on primes does. */
export function* scan(state: Shrinking): Trying {
  const { problem, best } = state;
  if (best.integers.length > 3) return;
  yield* eachInteger(state, function* (lead, present) {
    const from = state.best;
    const end = problem.work + SCAN_WORK / best.integers.length;
    const put = (one: Int): Input => from.mapIntegers((value, at) => (at === lead ? one : value));
    // Bisection has likely found the answer if failure is steady, which the next few larger values show.
    let isSteady = true;
    for (let step = 1; isSteady && step <= 3; step++)
      isSteady = present === 0 || (yield* state.test(put(int.add(present, present < 0 ? -step : step))));
    const { limit } = from.parts.filter(({ shape }) => shape.kind === "integer")[lead].shape;
    const nth = (rank: number): Int => (limit?.kind === "bounds" ? nthWithin(limit, rank) : nthInteger(rank));
    for (let rank = 0; problem.work < end && compareIntegers(nth(rank), present) < 0; rank++) {
      if (isSteady && rank === LEAST_SCANNED) return;
      if (yield* state.attempt(put(nth(rank)))) return;
    }
  });
}
