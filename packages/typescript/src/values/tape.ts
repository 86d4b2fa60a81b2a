// A tape hands out integers to code that learns their bounds only as it runs. Each is read from the input and clamped,
// so the search sees the very number that the code gets. A remainder would scatter neighbours, and spoil shrinking.
import { type Drawer, evenly, Random } from "@pun-lang/gen/internal";
import type { Int } from "@pun-lang/interpreter";

/** Gives a choice for a place beyond the end of the tape. */
export type Fill = (low: Int, high: Int) => Int;

export const clamped = <T extends Int>(value: T, low: T, high: T): T =>
  value < low ? low : value > high ? high : value;

export const simplest: Fill = (low, high) => clamped(0, low, high);

/** Half of its choices are spread evenly. The rest are the ends, small values and the code's own numbers. */
export const drawnBy =
  ({ random, integers }: Drawer): Fill =>
  (low, high) =>
    random.chance(0.5) ? evenly(random, low, high) : clamped(integers.within(low, high), low, high);

/** A filter that refuses the simplest value would be offered it for ever, so after this many the choices vary. */
const MOST_SIMPLEST = 64;

/** Depends on nothing but the choices before it, so one tape always makes one value. */
export function fixedAfter(choices: readonly Int[], mostSimplest = MOST_SIMPLEST): Fill {
  let count = 0;
  let random: Random | undefined;
  return (low, high) => {
    if (count++ < mostSimplest) return simplest(low, high);
    random ??= new Random(choices.join());
    return evenly(random, low, high);
  };
}

export class Tape {
  /** These are the choices that have been made, after clamping. */
  readonly made: Int[] = [];

  constructor(
    private readonly choices: readonly Int[],
    private readonly fill: Fill,
  ) {}

  next(low: Int, high: Int): Int {
    const given = this.choices.at(this.made.length);
    const choice = given === undefined ? this.fill(low, high) : clamped(given, low, high);
    this.made.push(choice);
    return choice;
  }
}
