// Booleans, numbers and strings.
import { type Drawer, INT32, NOT_FINITE, type Range } from "@pun-lang/gen/internal";
import { construct, type Int, int } from "@pun-lang/interpreter";
import { float, numberIn, stringOf } from "@pun-lang/interpreter/internal";
import { type Builder, type Codec, constant, converted, holding, primitive } from "./codec.js";
import { cycled, makeText } from "./cycles.js";

const SAFE: Range = { low: Number.MIN_SAFE_INTEGER, high: Number.MAX_SAFE_INTEGER };

/** Where bitwise operators, arrays and doubles run out. */
const EDGES = [2 ** 31, 2 ** 32, 2 ** 53 - 1];

/** How often a number is not whole. It varies by input, so that a long list can be all whole, or all prices. */
const fractionShare = ({ swarm }: Drawer): number => (swarm === 0 ? 0.03 : [0, 0.2, 0.5, 1][swarm >>> 30]);

export class Scalars {
  readonly boolean: Codec<boolean>;
  readonly string: Codec<string>;
  readonly int: Codec<number>;
  readonly bigint: Codec<bigint>;
  readonly number: Codec;
  readonly anyNumber: Codec;

  constructor(private readonly builder: Builder) {
    const { shapes } = builder;
    this.boolean = primitive(shapes.boolean(), Boolean, (given) =>
      typeof given === "boolean" ? given : undefined,
    );
    this.string = primitive(shapes.string({ countsUnits: true }), makeText, (given) =>
      typeof given === "string" ? stringOf(given) : undefined,
    );
    this.string.shape.cycled = cycled;
    this.int = this.integer(INT32);
    this.bigint = primitive(
      shapes.integer(),
      (value) => BigInt(value as Int),
      (given) => (typeof given === "bigint" ? int.of(given) : undefined),
    );
    builder.draws.set(this.bigint.shape, ({ random, integers }) =>
      random.chance(0.85)
        ? integers.next()
        : int.of(
            BigInt(random.pick([1, 1, -1])) * 2n ** BigInt(random.between(31, 130)) + BigInt(integers.next()),
          ),
    );
    const whole = this.integer(SAFE);
    builder.draws.set(whole.shape, ({ random, integers, swarm }) => {
      if (swarm === 0 || !random.chance(0.1)) return integers.next(SAFE);
      return random.pick([1, 1, -1]) * Math.min(SAFE.high, random.pick(EDGES) + random.between(-1, 1));
    });
    const double = primitive(shapes.float(), numberIn, (given) =>
      Number.isFinite(given) ? float(given as number) : undefined,
    );
    this.number = this.numbers(whole, double, []);
    this.anyNumber = this.numbers(whole, double, NOT_FINITE);
  }

  private integer(range: Range): Codec<number> {
    const shape = this.builder.shapes.integer(range);
    const fits = (given: unknown): given is number =>
      Number.isInteger(given) &&
      !Object.is(given, -0) &&
      range.low <= Number(given) &&
      Number(given) <= range.high;
    return primitive(
      shape,
      (value) => Number(value) + 0,
      (given) => (fits(given) ? given : undefined),
    );
  }

  /** The range must hold 0. Values cover its inside, where those of an `Int` lie near 0. */
  within(low: number, high: number): Codec<number> {
    const codec = this.integer({ low, high });
    this.builder.draws.set(codec.shape, ({ integers }) => integers.within(low, high));
    return codec;
  }

  bigintWithin(bits: number, isSigned: boolean): Codec<bigint> {
    const wrap = (value: bigint): bigint => (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, value);
    return converted(this.bigint, wrap);
  }

  /** A number is an integer or else a double, so that all the engine's ways with integers apply to it. */
  private numbers(whole: Codec, double: Codec, others: readonly number[]): Codec {
    const codec = this.builder.data(
      () => [holding(whole), holding(double), ...others.map(constant)],
      () => 0,
    );
    const { shape } = codec;
    this.builder.draws.set(shape, (drawer) => {
      const { random } = drawer;
      const [integer, fraction, ...rest] = shape.variants;
      if (rest.length > 0 && random.chance(0.1)) return construct(random.pick(rest).tag);
      if (!random.chance(fractionShare(drawer))) return drawer.instance(shape, integer, 0);
      return random.chance(0.05) ? construct(fraction.tag, [float(-0)]) : drawer.instance(shape, fraction, 0);
    });
    return codec;
  }
}
