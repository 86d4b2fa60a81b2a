// Narrowing picks among the ways to go on by one of two policies: at random, or simplest first.
import { type Int, int, type Value } from "@pun-lang/interpreter";
import type { Drawer } from "../draw/drawer.js";
import { nthInteger, SMALL_FLOATS, type SmallValues } from "../draw/small.js";
import { PRINTABLE } from "../input/code-points.js";
import { fromOrdinal, ordinalOf } from "../input/doubles.js";
import type { Shape, Variant } from "../input/shape.js";
import type { IntegerVariable } from "./bounds.js";
import { isNumeric, resolve, type State, type StateOf } from "./graph.js";

/** Each method gives the options in the order in which to try them. */
export interface Policy {
  variants(hole: StateOf<"hole">): readonly Variant[];
  /** Gives the truth values for a boolean hole, or for the outcome of a comparison. */
  booleans(state: State): readonly boolean[];
  /** Gives at least one integer inside the variable's bounds. */
  integers(variable: IntegerVariable, count: number): readonly Int[];
  /** Gives a value for a part that no goal looked at. */
  filler(shape: Shape, budget: number): Value;
  /** Puts the variables that are left in the order in which to fix them. */
  order(variables: readonly IntegerVariable[]): readonly IntegerVariable[];
  /** Tells how many choices to give up unfinished, after this many failures in a row. */
  leap(failures: number, depth: number): number;
}

const TRUE_FIRST = [true, false];
const FALSE_FIRST = [false, true];

/** A failure may be due to a choice long before the last, and then trying all that lie between is futile. */
const PATIENCE = 12;

/**
 * Tells how often to try true first. Sorting compares many pairs before it shows whether its input was in order,
 * so guessing each at random gets nowhere. A trend guesses that integers rise from left to right, or fall.
 */
function likelihood(state: State, trend: number, likeness: number): number {
  if (state.kind !== "below" && (state.kind !== "equal" || !isNumeric(resolve(state.left)))) return 0.5;
  const left = resolve(state.left).state;
  const right = resolve(state.right).state;
  const ordered = trend !== 0 && left.kind === "integer" && right.kind === "integer";
  if (!ordered) return state.kind === "equal" ? likeness : 0.5;
  return Number(state.kind === "below" && (right.variable.position - left.variable.position) * trend > 0);
}

/** Makes a random policy, which serves for one attempt. */
export function atRandom(drawer: Drawer): Policy {
  const { random } = drawer;
  const trend = random.pick([0, 0, 0, 0, 1, 1, 1, -1]);
  const likeness = random.pick([0.2, 0.4, 0.8]);
  return {
    variants({ shape, budget }) {
      const keyed = shape.usable.map((variant) => {
        const weight = drawer.weight(shape, variant, budget) || 1e-9 / (1 + variant.minSize);
        return { variant, key: -Math.log(1 - random.fraction()) / weight };
      });
      return keyed.sort((a, b) => a.key - b.key).map(({ variant }) => variant);
    },
    booleans: (state) => (random.chance(likelihood(state, trend, likeness)) ? TRUE_FIRST : FALSE_FIRST),
    integers: ({ low, high, domain }, count) =>
      Array.from({ length: count }, () =>
        domain === "character"
          ? drawer.text.within(Number(low), Number(high))
          : domain === "float"
            ? ordinalOf(drawer.floats.within(fromOrdinal(low), fromOrdinal(high)))
            : drawer.integers.within(low, high),
      ),
    filler: (shape, budget) => drawer.value(shape, budget),
    order: (variables) => random.shuffled(variables),
    leap: (failures, depth) => (failures % PATIENCE === 0 ? random.scaled(Math.min(depth, failures)) : 0),
  };
}

export function simplestFirst(small: SmallValues): Policy {
  return {
    variants: ({ shape }) => shape.usable,
    booleans: () => FALSE_FIRST,
    integers({ low, high, domain }, count) {
      const values: Int[] = [];
      if (domain !== "integer") {
        // The shrinker's own passes go on from a bound, if none of these will do.
        const usual = domain === "float" ? SMALL_FLOATS.map(ordinalOf) : PRINTABLE;
        return [...usual.filter((one) => low <= one && one <= high), low > 0 ? low : high].slice(0, count);
      }
      for (let rank = 0; rank < count; rank++) {
        const value = low > 0 ? int.add(low, rank) : high < 0 ? int.subtract(high, rank) : nthInteger(rank);
        if (low <= value && value <= high) values.push(value);
      }
      return values;
    },
    filler: (shape) => small.least(shape),
    order: (variables) => variables,
    leap: () => 0,
  };
}
