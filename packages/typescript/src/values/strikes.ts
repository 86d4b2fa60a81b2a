// The faults of `unreliable`, as a part of an input. The list is sparse: each strike names the call of a dependency that
// it falls on, by its ordinal, so the simplest input has none, and removing one leaves the others where they are.
import type { Range } from "@pun-lang/gen/internal";
import { construct, type Data, fieldValues, type Value } from "@pun-lang/interpreter";
import { itemsOf, listOf } from "@pun-lang/interpreter/internal";
import { type Builder, type Codec, type Form, primitive } from "./codec.js";
import { tagged } from "./recipe.js";
import { isHold, KINDS, type Strike, StrikeDraws, type StrikeKind } from "./strike-draws.js";

export interface StrikesCodec extends Codec<Strike[]> {
  listOf(strikes: readonly Strike[]): Value;
  /** An input has a list of its own, and so has each applied call in it. */
  readonly draws: { readonly forInput: StrikeDraws; readonly forAppliedCall: StrikeDraws };
}

const ORDINALS = { low: 0, high: 9999 };
const LENGTHS = { low: -32, high: 32 };

/** Both kinds of list are made for one builder, in either order. */
const drawsByBuilder = new WeakMap<Builder, StrikesCodec["draws"]>();

function codecFor(builder: Builder, use: keyof StrikesCodec["draws"]): StrikesCodec {
  const within = (range: Range): Codec<number> =>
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
  const valueFor = ({ kind, at, length }: Strike): Value => {
    const place = Math.min(at, ORDINALS.high);
    return construct(one.shape.variants[KINDS.indexOf(kind)].tag, isHold(kind) ? [place, length] : [place]);
  };
  const draws = drawsByBuilder.get(builder) ?? {
    forInput: new StrikeDraws(),
    forAppliedCall: new StrikeDraws(),
  };
  drawsByBuilder.set(builder, draws);
  builder.draws.set(one.shape, ({ random }) => valueFor(draws[use].one(random)));
  builder.draws.set(list.shape, (drawer) => listOf(draws[use][use](drawer).map(valueFor)));
  return { ...list, draws, listOf: (strikes) => listOf(strikes.map(valueFor)) };
}

export const strikesCodec = (builder: Builder): Codec => codecFor(builder, "forInput");

export const appliedStrikesCodec = (builder: Builder): Codec => codecFor(builder, "forAppliedCall");

/** Reads a value of either codec. */
export const strikesIn = (value: Value): Strike[] =>
  itemsOf(value as Data).map((item) => {
    const [at, length = 0] = fieldValues(item as Data).map(Number);
    return { kind: KINDS[(item as Data).tag.index], at, length };
  });
