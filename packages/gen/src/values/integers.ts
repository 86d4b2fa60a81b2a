import { type Int, int } from "@pun-lang/interpreter";
import type { Random } from "../random.js";
import { fits32Bits, type Subject } from "../subject.js";

/** The powers of two at which machine integers and floating point run out. */
const BOUNDARIES = [7, 8, 15, 16, 31, 31, 32, 32, 53, 53, 63, 64, 64, 128].map((power) =>
  int.of(2n ** BigInt(power)),
);

/**
 * Draws the integers of one input after another. Bugs live where values coincide, so an input's integers
 * often repeat or neighbour each other, or all come from a tiny range.
 */
export class Integers {
  /** Those already in the input. */
  private present: readonly Int[] = [];
  private drawn: Int[] = [];
  private low = 0;
  private high = 0;
  private echo = 0;
  /** Whether integers are all taken from those present, unchanged. */
  private exact = false;
  private cursor = 0;
  private quote = 0;
  private far = 0;
  /** Unless zero, integers rise or fall in the order that they are drawn, by steps up to this long. */
  private stride = 0;
  /** How often an integer with two bounds is one of them. */
  private edge = 0;
  /** How often an input takes its integers from a wide range, because narrow ones have been used up. */
  private breadth = 0;
  private readonly literals: readonly Int[];

  constructor(
    private readonly random: Random,
    private readonly subject: Subject,
  ) {
    this.literals = subject.literals;
  }

  /** Starts on an input of about this size, which may have some integers already. */
  begin(size: number, present: readonly Int[] = []): void {
    const { random } = this;
    this.present = present;
    this.drawn = [];
    if (this.breadth > 0.05 && present.length === 0 && random.chance(this.breadth)) {
      this.high = 30 + random.scaled(100_000);
      this.low = -this.high;
      this.exact = false;
      this.echo = this.quote = 0.05;
      this.far = this.stride = 0;
      return;
    }
    const mood = random.below(32);
    const tiny = mood < 8;
    this.high = tiny
      ? random.between(1, 4)
      : mood < 26
        ? 4 + 2 * size
        : 10 + random.scaled(mood < 30 ? 1000 : 1_000_000);
    this.low = random.chance(tiny ? 0.7 : 0.35) ? 0 : -this.high;
    this.exact = present.length > 0 && mood >= 8 && mood < 22;
    this.echo = this.exact
      ? 1
      : present.length > 0
        ? tiny
          ? 0.3
          : 0.7
        : mood % 4 === 0
          ? 0
          : mood % 8 === 1
            ? 0.8
            : 0.25;
    this.quote = tiny || this.literals.length === 0 ? 0 : mood % 8 === 2 ? 0.7 : 0.06;
    const more = random.below(64);
    this.far = mood === 31 && more < 32 ? 0.5 : 0;
    this.stride =
      present.length > 0 || this.far > 0 || more % 4 !== 0 ? 0 : (more < 56 ? 1 : -1) * (1 + (more % 3) * 2);
    this.edge = more % 3 === 0 ? 0.85 : 0.15;
  }

  /** Hears whether an input that was drawn afresh was new. */
  hear(isNew: boolean): void {
    this.breadth += isNew ? -this.breadth / 200 : (0.9 - this.breadth) / 20;
  }

  next(): Int {
    const { stride, drawn } = this;
    const step =
      stride === 0 || drawn.length === 0 ? 0 : Math.sign(stride) * this.random.between(1, Math.abs(stride));
    const value = step === 0 ? this.draw() : int.add(drawn[drawn.length - 1], step);
    drawn.push(value);
    return value;
  }

  /** The value itself more often than not, and otherwise one close to it. */
  near(value: Int): Int {
    const roll = this.random.below(16);
    return roll < 9 ? value : int.add(value, roll < 15 ? (roll % 2) * 2 - 1 : this.random.between(-5, 5));
  }

  private draw(): Int {
    const value = this.drawAny();
    return !this.subject.within32Bits || fits32Bits(value) ? value : value < 0 ? -(2 ** 31) : 2 ** 31 - 1;
  }

  private drawAny(): Int {
    const { random, present, drawn } = this;
    if (this.exact) {
      // Neighbours in a structure meet in the same code, so the next integer is often taken from close by.
      const close =
        drawn.length > 0 && random.chance(0.7) ? present[this.cursor + random.between(-4, 4)] : undefined;
      if (close === undefined) this.cursor = random.below(present.length);
      return close ?? present[this.cursor];
    }
    const known = present.length + drawn.length;
    if (known > 0 && random.chance(this.echo)) {
      const at = random.below(known);
      return this.near(at < present.length ? present[at] : drawn[at - present.length]);
    }
    if (this.far > 0 && random.chance(this.far)) {
      const magnitude = random.chance(0.7)
        ? random.pick(BOUNDARIES)
        : int.multiply(random.pick(BOUNDARIES), random.word());
      return int.add(random.chance(0.7) ? magnitude : int.subtract(0, magnitude), random.between(-1, 1));
    }
    if (this.literals.length > 0 && this.quote > 0 && random.chance(this.quote)) {
      const literal = random.pick(this.literals);
      return this.near(random.chance(0.9) ? literal : int.subtract(0, literal));
    }
    return random.between(this.low, this.high);
  }

  /** As `next`, but inside bounds, which may be infinite. */
  within(low: Int, high: Int): Int {
    const { random } = this;
    let value = this.draw();
    if (value < low || value > high || random.chance(this.edge)) {
      const [hasLow, hasHigh] = [low > Number.NEGATIVE_INFINITY, high < Number.POSITIVE_INFINITY];
      const reach = this.high - this.low;
      if (hasLow && hasHigh) {
        const width = int.subtract(high, low);
        const anywhere =
          typeof width === "number"
            ? Math.min(width, random.below(width + 1))
            : int.divide(int.multiply(width, random.below(2 ** 30)), 2 ** 30);
        value = random.chance(this.edge) ? (random.chance(0.35) ? low : high) : int.add(low, anywhere);
      } else if (hasLow) value = int.add(low, random.scaled(reach));
      else if (hasHigh) value = int.subtract(high, random.scaled(reach));
    }
    this.drawn.push(value);
    return value;
  }
}
