import { stepped } from "../input/doubles.js";
import type { Random } from "../input/random.js";

/** At these values, doubles lose their last digit, their integers, or their range. */
const EDGES = [
  0,
  0,
  0.1,
  0.5,
  1,
  Number.EPSILON,
  Number.MIN_VALUE,
  2 ** -1022,
  1e-7,
  2 ** 31,
  2 ** 32,
  2 ** 53,
  1e21,
  Number.MAX_VALUE,
];

/** Draws the floats of one input after another. All are finite. */
export class Floats {
  private drawn: number[] = [];
  /** The style is a fraction that is fixed for an input, so that some inputs are all whole numbers or all prices. */
  private style: number | undefined;

  constructor(
    private readonly random: Random,
    private readonly literals: readonly number[],
  ) {}

  begin(): void {
    if (this.style !== undefined) {
      this.drawn = [];
      this.style = undefined;
    }
  }

  /** `present` gives a float of the input that is being changed. */
  next(present?: () => number | undefined): number {
    const value = this.draw(present);
    this.drawn.push(value);
    return value;
  }

  /** Takes a float that was drawn in another way as one of the input's. */
  note(value: number): number {
    this.style ??= this.random.fraction();
    this.drawn.push(value);
    return value;
  }

  private near(value: number): number {
    const { random } = this;
    const roll = random.below(8);
    if (roll < 3) return value;
    if (roll < 6) return stepped(value, random.pick([-1, 1, -1, 1, -2, 2]));
    return roll < 7 ? -value : value + random.pick([-1, 1, -0.01, 0.01, -0.5, 0.5]);
  }

  private draw(present?: () => number | undefined): number {
    const { random, drawn, literals } = this;
    this.style ??= random.fraction();
    const other = random.chance(0.25) ? (present?.() ?? random.pick(drawn)) : undefined;
    if (other !== undefined) return this.near(other);
    if (literals.length > 0 && random.chance(0.1)) return this.near(random.pick(literals));
    const roll = random.chance(0.7) ? this.style : random.fraction();
    const sign = random.chance(0.3) ? -1 : 1;
    if (roll < 0.2) return sign * random.scaled(1000);
    if (roll < 0.55) return (sign * random.scaled(100_000)) / 10 ** random.between(1, 3);
    if (roll < 0.75) return sign * random.fraction() * 10 ** random.between(0, 4);
    if (roll < 0.88) return sign * this.near(random.pick(EDGES));
    return (
      sign *
      (1 + random.fraction()) *
      2 ** (random.chance(0.5) ? random.between(-70, 70) : random.between(-1074, 1022))
    );
  }

  /** Draws as `next` does, but between two finite bounds. */
  within(low: number, high: number): number {
    const { random } = this;
    const drawn = this.draw();
    const fraction = random.fraction();
    const between = low * (1 - fraction) + high * fraction;
    // With one bound only, the range is nearly all enormous, so the values are taken from beside that bound.
    const inside = [low + Math.abs(drawn), high - Math.abs(drawn)].filter(
      (one) => Math.abs(one) < Number.MAX_VALUE,
    );
    if (Math.max(-low, high) < Number.MAX_VALUE)
      inside.push(between, Number(between.toFixed(random.below(4))));
    const first = random.pick([low, high, drawn, drawn, drawn, drawn, ...inside]);
    const choices = [first, ...random.shuffled(inside)];
    const value = choices.find((one) => low <= one && one <= high) ?? low;
    this.drawn.push(value);
    return value;
  }
}
