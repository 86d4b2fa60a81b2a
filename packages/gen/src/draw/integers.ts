import { type Int, int } from "@pun-lang/interpreter";
import type { Random } from "../input/random.js";
import { isWithin, type Range } from "../input/shape.js";

/** Machine integers and floating point run out at these powers of two. */
const BOUNDARIES = [7, 8, 15, 16, 31, 31, 32, 32, 53, 53, 63, 64, 64, 128].map((power) =>
  int.of(2n ** BigInt(power)),
);

/** A style says how the integers of one input are drawn. */
interface Style {
  /** `tiny` is up to 4, `sized` grows with the input, and `written` lies between two literals of the program. */
  readonly range: "tiny" | "sized" | "wide" | "written" | "boundaries";
  /** An integer repeats or neighbours an earlier one with the chance `echo`, and a literal with the chance `quote`. */
  readonly echo: number;
  readonly quote: number;
  /** If this is set, the integers rise or fall in the order that they are drawn, by steps up to this long. */
  readonly stride?: number;
}

/** Each style stands in the list as many times as its weight. */
const STYLES = (
  [
    [14, { range: "tiny", echo: 0.25, quote: 0 }],
    [14, { range: "sized", echo: 0.25, quote: 0.06 }],
    [5, { range: "sized", echo: 0, quote: 0.06 }],
    [4, { range: "sized", echo: 0.8, quote: 0.06 }],
    [5, { range: "sized", echo: 0.25, quote: 0.7 }],
    [4, { range: "sized", echo: 0.25, quote: 0.06, stride: 1 }],
    [5, { range: "sized", echo: 0.25, quote: 0.06, stride: 4 }],
    [2, { range: "sized", echo: 0.25, quote: 0.06, stride: -2 }],
    [7, { range: "wide", echo: 0.2, quote: 0.06 }],
    [5, { range: "written", echo: 0.1, quote: 0.1 }],
    [1, { range: "boundaries", echo: 0.25, quote: 0.06 }],
  ] as const
).flatMap(([weight, style]) => new Array<Style>(weight).fill(style));

/**
 * Draws the integers of one input after another. Bugs live where values coincide, so an input's integers
 * often repeat or neighbour each other, or all come from a tiny range.
 */
export class Integers {
  /** These integers are in the input already. */
  private present: readonly Int[] = [];
  private drawn: Int[] = [];
  private style = STYLES[0];
  private low: Int = 0;
  private high: Int = 0;

  constructor(
    private readonly random: Random,
    private readonly literals: readonly Int[],
  ) {}

  /** Starts on an input of about this size, which may have some integers already. */
  begin(size: number, present: readonly Int[] = []): void {
    const { random, literals } = this;
    this.present = present;
    this.drawn = [];
    this.style = random.pick(STYLES);
    const { range } = this.style;
    const a = range === "written" ? random.pick(literals) : undefined;
    const b = range === "written" ? random.pick(literals) : undefined;
    if (a !== undefined && b !== undefined && a !== b) {
      [this.low, this.high] = a < b ? [a, b] : [b, a];
      return;
    }
    this.high =
      range === "tiny" ? random.between(1, 4) : range === "sized" ? 4 + 2 * size : 10 + random.scaled(1e6);
    this.low = random.chance(range === "tiny" ? 0.7 : 0.35) ? 0 : -this.high;
  }

  next(range?: Range): Int {
    const { drawn, random } = this;
    const stride = drawn.length > 0 && this.present.length === 0 ? this.style.stride : undefined;
    let value = stride
      ? int.add(drawn[drawn.length - 1], Math.sign(stride) * random.between(1, Math.abs(stride)))
      : this.draw();
    if (range && !isWithin(range, value)) value = value < range.low ? range.low : range.high;
    drawn.push(value);
    return value;
  }

  /**
   * Draws as `next` does, but inside bounds, which may be infinite. Between two finite ones, it covers the inside as
   * well as the edges.
   */
  within(low: Int, high: Int): Int {
    const { random } = this;
    const hasLow = low > Number.NEGATIVE_INFINITY;
    const hasHigh = high < Number.POSITIVE_INFINITY;
    let value = this.draw();
    if (value < low || value > high || random.chance(hasLow && hasHigh ? 0.4 : 0.15)) {
      const offset = random.scaled(Math.min(1e6, Number(this.high) - Number(this.low)));
      if (hasLow && hasHigh) value = random.chance(0.3) ? random.pick([low, high]) : this.between(low, high);
      else if (hasLow) value = int.add(low, offset);
      else if (hasHigh) value = int.subtract(high, offset);
    }
    this.drawn.push(value);
    return value;
  }

  private between(low: Int, high: Int): Int {
    const width = int.subtract(high, low);
    if (width < 2 ** 30) return int.add(low, this.random.below(Number(width) + 1));
    const scaled = int.divide(int.multiply(width, this.random.below(2 ** 30)), 2 ** 30);
    return int.add(low, int.add(scaled, this.random.below(Math.min(2 ** 30, Number(width) / 2 ** 30))));
  }

  /** Gives the value itself more often than not, and otherwise one close to it. */
  private near(value: Int): Int {
    const roll = this.random.below(16);
    return roll < 10 ? value : int.add(value, roll < 15 ? (roll % 2) * 2 - 1 : this.random.between(-5, 5));
  }

  /** Takes an integer that was drawn in another way as one of the input's. */
  note(value: Int): Int {
    this.drawn.push(value);
    return value;
  }

  draw(): Int {
    const { random, present, drawn, style, literals } = this;
    const known = present.length + drawn.length;
    if (known > 0 && random.chance(present.length > 0 && style.range === "sized" ? 0.85 : style.echo)) {
      const at = random.below(known);
      return this.near(at < present.length ? present[at] : drawn[at - present.length]);
    }
    if (style.range === "boundaries" && random.chance(0.5)) {
      const magnitude = int.multiply(random.pick(BOUNDARIES), random.chance(0.7) ? 1 : random.word());
      return int.add(random.chance(0.7) ? magnitude : int.subtract(0, magnitude), random.between(-1, 1));
    }
    if (literals.length > 0 && random.chance(style.quote)) {
      const literal = random.pick(literals);
      return this.near(random.chance(0.9) ? literal : int.subtract(0, literal));
    }
    return this.between(this.low, this.high);
  }
}
