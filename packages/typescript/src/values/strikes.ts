// The faults of `unreliable`, as a part of an input. The list is sparse: each strike names the call of a dependency that
// it falls on, by its ordinal, so the simplest input has none, and removing one leaves the others where they are.
import type { Random } from "@pun-lang/gen/internal";
import { construct, type Data, fieldValues, type Value } from "@pun-lang/interpreter";
import { itemsOf, listOf } from "@pun-lang/interpreter/internal";
import { type Builder, type Codec, type Form, primitive } from "./codec.js";
import { tagged } from "./recipe.js";

/** Users' stores hold these names. "Before" and "after" speak of the moment at which the call takes effect. */
const KINDS = ["reject before", "reject after", "hold before", "hold after"] as const;

export type StrikeKind = (typeof KINDS)[number];

export interface Strike {
  readonly kind: StrikeKind;
  /** So many calls come before the one that is struck. */
  readonly at: number;
  /**
   * A hold lasts until this many other calls have ended. If it is negative, it counts turns of the microtask queue. At
   * 0, it lasts while anything else can go on.
   */
  readonly length: number;
}

export interface StrikesCodec extends Codec<Strike[]> {
  /** Tells the draws that a run has made so many calls. */
  saw(calls: number): void;
  listOf(strikes: readonly Strike[]): Value;
}

const ORDINALS = { low: 0, high: 9999 };
const LENGTHS = { low: -32, high: 32 };

/** No drawn list has more strikes than this. */
const MOST_STRIKES = 48;

/** The draws go by the counts of this many runs. */
const RECENT = 64;

const isHold = (kind: StrikeKind): boolean => kind.startsWith("hold");

/** Most lists keep to a few kinds, since a rejection often ends the very work that a race needs. */
const MIXES: readonly (readonly StrikeKind[])[] = [
  KINDS,
  KINDS,
  KINDS.filter(isHold),
  KINDS.filter(isHold),
  KINDS.filter((kind) => !isHold(kind)),
  ["reject before"],
  ["reject after"],
];

function drawLength(random: Random): number {
  const roll = random.fraction();
  if (roll < 0.5) return 0;
  return roll < 0.85 ? 1 + random.scaled(7) : -1 - random.scaled(15);
}

/** Gives none, a few, a run, or a share of all the calls. */
function drawOrdinals(random: Random, calls: number): number[] {
  const from = (first: number, length: number): number[] => Array.from({ length }, (_, at) => first + at);
  const anywhere = (): number => (random.chance(0.5) ? random.below(calls) : random.scaled(calls - 1));
  const roll = random.fraction();
  if (roll < 0.1) return [];
  if (roll < 0.45) return Array.from({ length: random.pick([1, 1, 2, 2, 3]) }, anywhere);
  if (roll < 0.65) return from(anywhere(), 2 + random.scaled(8));
  // Retries make more calls than have been seen.
  const rate = random.pick([0.15, 0.3, 0.5, 0.9]);
  const reach = Math.min(2 * calls + 2, Math.floor(MOST_STRIKES / rate));
  return from(0, reach).filter(() => random.chance(rate));
}

export function strikesCodec(builder: Builder): StrikesCodec {
  const within = (range: typeof ORDINALS): Codec<number> =>
    primitive(builder.shapes.integer(range), Number, (given) =>
      Number.isInteger(given) && range.low <= Number(given) && Number(given) <= range.high
        ? Number(given) + 0
        : undefined,
    );
  const [ordinal, length] = [within(ORDINALS), within(LENGTHS)];
  const formOf = (kind: StrikeKind): Form => ({
    fields: isHold(kind) ? [ordinal, length] : [ordinal],
    build: ([at, length = 0]) => ({ kind, at, length }),
    write: tagged(kind).write,
    parse(recipe) {
      const parts = tagged(kind).parse(recipe);
      return parts?.length === (isHold(kind) ? 2 : 1) ? parts : undefined;
    },
  });
  const one = builder.data(
    () => KINDS.map(formOf),
    () => 0,
  ) as Codec<Strike>;
  const list = builder.list(() => one);

  const counts = [1];
  let runs = 0;
  const valueFor = ({ kind, at, length }: Strike): Value => {
    const place = Math.min(at, ORDINALS.high);
    return construct(one.shape.variants[KINDS.indexOf(kind)].tag, isHold(kind) ? [place, length] : [place]);
  };
  const drawAt = (random: Random, at: number, kinds: readonly StrikeKind[]): Value =>
    valueFor({ kind: random.pick(kinds), at, length: drawLength(random) });
  builder.draws.set(one.shape, ({ random }) => drawAt(random, random.below(random.pick(counts) + 1), KINDS));
  builder.draws.set(list.shape, ({ random }) => {
    const kinds = random.pick(MIXES);
    const ordinals = drawOrdinals(random, random.pick(counts));
    // A call may be both late and rejected.
    const twice = ordinals.filter(() => random.chance(0.1));
    return listOf([...ordinals, ...twice].sort((a, b) => a - b).map((at) => drawAt(random, at, kinds)));
  });
  return {
    ...list,
    saw(calls) {
      if (calls > 0) counts[runs++ % RECENT] = calls;
    },
    listOf: (strikes) => listOf(strikes.map(valueFor)),
  };
}

/** Reads a value of the shape of any `StrikesCodec`. */
export const strikesIn = (value: Value): Strike[] =>
  itemsOf(value as Data).map((item) => {
    const [at, length = 0] = fieldValues(item as Data).map(Number);
    return { kind: KINDS[(item as Data).tag.index], at, length };
  });
