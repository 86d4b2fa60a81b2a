// A fast-check arbitrary makes its value from a source of random numbers. Given a tape instead, it is guided and shrunk
// like any other part of an input. Only the shape of that source is known here, so pun needs no copy of fast-check.
import { type Data, type Int, int } from "@pun-lang/interpreter";
import { itemsOf, listOf } from "@pun-lang/interpreter/internal";
import type { Builder, Codec } from "./codec.js";
import { primitiveIn, primitiveRecipe } from "./recipe.js";
import { drawnBy, type Fill, fixedAfter, simplest, Tape } from "./tape.js";
import { Unmade } from "./unmade.js";

export interface Arbitrary {
  generate(random: unknown, bias: undefined): { readonly value: unknown };
}

export const isArbitrary = (given: unknown): given is Arbitrary =>
  ["generate", "shrink", "canShrinkWithoutContext"].every(
    (name) => typeof Object(given)[name] === "function",
  );

/** An input keeps this many of one value's choices. The rest follow from those. */
export const MOST_KEPT = 600;
/** An arbitrary that wants more than this has a filter that accepts nothing. */
const MOST_CHOICES = 50_000;
/** So many of the simplest choices may follow those that an input has. */
const MOST_ADDED = 100;
/** After so many failures in a row, an arbitrary is given only that many at all, so that a run ends soon. */
const MOST_FAILURES = 5;

const nothingAccepted = (name: string): Unmade => new Unmade(name, "found no value that its filter accepts");

/** fast-check 3 writes a wide integer as its sign and its 32-bit digits, the highest first. */
interface ArrayInt {
  readonly sign: 1 | -1;
  readonly data: readonly number[];
}

const fromDigits = ({ sign, data }: ArrayInt): bigint =>
  BigInt(sign) * data.reduce((sum, digit) => (sum << 32n) + BigInt(digit), 0n);

function toDigits(value: bigint): ArrayInt {
  const data: number[] = [];
  for (let left = value < 0n ? -value : value; left > 0n || data.length === 0; left >>= 32n)
    data.unshift(Number(BigInt.asUintN(32, left)));
  return { sign: value < 0n ? -1 : 1, data };
}

/** This has the methods of fast-check's `Random`. */
class TapeRandom {
  constructor(
    private readonly name: string,
    private readonly tape: Tape,
  ) {}

  private choose(low: Int, high: Int): Int {
    if (this.tape.made.length < MOST_CHOICES) return this.tape.next(low, high);
    throw nothingAccepted(this.name);
  }

  /** A function or a stream keeps a clone, and reads it while the body runs. */
  clone(): TapeRandom {
    const { made } = this.tape;
    return new TapeRandom(this.name, new Tape([], fixedAfter(made.slice(-8), 0)));
  }

  nextInt(low = -(2 ** 31), high = 2 ** 31 - 1): number {
    return Number(this.choose(low, high)) + 0;
  }

  nextBigInt(low: bigint, high: bigint): bigint {
    return BigInt(this.choose(int.of(low), int.of(high)));
  }

  nextArrayInt(low: ArrayInt, high: ArrayInt): ArrayInt {
    return toDigits(this.nextBigInt(fromDigits(low), fromDigits(high)));
  }

  next(bits: number): number {
    return this.nextInt(0, 2 ** bits - 1);
  }

  nextBoolean(): boolean {
    return this.nextInt(0, 1) === 1;
  }

  nextDouble(): number {
    return this.nextInt(0, 2 ** 53 - 1) / 2 ** 53;
  }

  getState(): undefined {
    return undefined;
  }
}

export const generate = (name: string, arbitrary: Arbitrary, tape: Tape): unknown =>
  arbitrary.generate(new TapeRandom(name, tape), undefined).value;

/**
 * Choices that run out are followed by the simplest. If a filter refuses those, no value is made, since choices at
 * random would make a large value of a short list, which no shrinking could then improve on.
 */
export function replayed(name: string, arbitrary: Arbitrary, choices: readonly Int[]): unknown {
  if (choices.length >= MOST_KEPT) return generate(name, arbitrary, new Tape(choices, fixedAfter(choices)));
  let added = 0;
  const fill: Fill = (low, high) => {
    if (added++ === MOST_ADDED) throw nothingAccepted(name);
    return simplest(low, high);
  };
  return generate(name, arbitrary, new Tape(choices, fill));
}

const failures = new WeakMap<Arbitrary, number>();

/** Draws the choices for one value. If the arbitrary throws, it does so again when the value is made, where that is reported. */
export function choicesFor(name: string, arbitrary: Arbitrary, fill: Fill): readonly Int[] {
  const failed = failures.get(arbitrary) ?? 0;
  const tape: Tape = new Tape([], (low, high) => {
    if (failed >= MOST_FAILURES && tape.made.length >= MOST_ADDED) throw nothingAccepted(name);
    return fill(low, high);
  });
  try {
    generate(name, arbitrary, tape);
    failures.delete(arbitrary);
  } catch (thrown) {
    if (thrown instanceof Unmade) {
      failures.set(arbitrary, failed + 1);
      return [];
    }
  }
  return tape.made.slice(0, MOST_KEPT);
}

/** The codec of one choice, which may be any integer. */
export const choiceCodec = (builder: Builder): Codec<Int> => ({
  shape: builder.shapes.integer(),
  make: (value) => value as Int,
  save: (value) => primitiveRecipe(value as Int),
  load(recipe) {
    const given = primitiveIn(recipe);
    if (typeof given === "bigint") return int.of(given);
    return Number.isSafeInteger(given) ? (given as number) + 0 : undefined;
  },
});

/** Its recipe is a bare list of choices, so its caller should wrap that in a notation that names the member. */
export function arbitraryCodec(builder: Builder, name: string, arbitrary: Arbitrary): Codec {
  const choice = choiceCodec(builder);
  const row = builder.list(() => choice);
  builder.draws.set(row.shape, (drawer) => listOf(choicesFor(name, arbitrary, drawnBy(drawer))));
  return {
    ...row,
    make: (value) => replayed(name, arbitrary, itemsOf(value as Data) as Int[]),
  };
}
