// A value is made from a row of choices, so that one routine serves chance, a tape and the simplest value.
import { Random } from "@pun-lang/gen/internal";
import { clamped } from "../tape.js";

/** Gives an integer within both bounds. The nearer it is to zero, the simpler is the value. */
export type Choose = (low: number, high: number) => number;

export const plainly: Choose = (low, high) => clamped(0, low, high);

/** In a range as wide as this, the bounds stand for no bounds. */
const WIDE = 2 ** 40;

export const byChance =
  (random: Random): Choose =>
  (low, high) => {
    const roll = random.below(10);
    if (high - low > WIDE && roll < 9)
      return clamped(
        plainly(low, high) + random.pick([1, 1, -1]) * random.scaled(roll < 6 ? 100 : 1e7),
        low,
        high,
      );
    return roll === 0 ? random.pick([low, high]) : Math.min(high, random.between(low, high));
  };

export const seeded = (seed: string): Choose => byChance(new Random(seed));

/** Reads a rejected text as choices. So other texts are mended to other values, and the empty one to the simplest. */
export function spelledBy(text: string): Choose {
  let at = 0;
  return (low, high) => {
    const least = plainly(low, high);
    if (at >= text.length || least === high) return least;
    return least + (Math.abs(text.charCodeAt(at++) - 96) % (high - least + 1));
  };
}

export const oneOf = <T>(choose: Choose, items: readonly T[]): T => items[choose(0, items.length - 1)];
