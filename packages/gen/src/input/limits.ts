// A limit narrows a shape to some of its values. Edits and the shrinker's passes know nothing of limits. Instead each
// input that they propose is mended, into a near one that keeps them all.
import { construct, type Data, fieldValues, type Int, int, type Value } from "@pun-lang/interpreter";
import { character, float, itemsOf, listOf, numberIn } from "@pun-lang/interpreter/internal";
import type { Input } from "./measure.js";
import type { Shape } from "./shape.js";
import { unitsOf } from "./text/characters.js";
import type { Language } from "./text/language.js";

/** An integer or a float lies between these, both included. */
export interface Bounds {
  readonly kind: "bounds";
  readonly low: Int;
  readonly high: Int;
}

/** This limit and the next belong to a shape with one variant, whose one field is a list. */
export interface Length {
  readonly kind: "length";
  readonly least: number;
  readonly most: number;
  /** If this is given, no two elements have the same key, and none has one that is `taken`. */
  readonly keyOf?: ((element: Value) => unknown) | undefined;
  readonly taken?: readonly unknown[] | undefined;
  /** Gives the elements of the simplest list, with which a short one is filled up. `provideSpares` sets it. */
  spares?: () => readonly Value[];
}

export interface Wording {
  readonly kind: "language";
  readonly language: Language;
}

export type Limit = Bounds | Length | Wording;

export const listIn = ({ variants }: Shape): Shape => variants[0].fields[0];
export const elementIn = (shape: Shape): Shape => listIn(shape).variants[1].fields[0];

export const holding = ({ variants }: Shape, items: readonly Value[]): Data =>
  construct(variants[0].tag, [listOf(items)]);

/** A text that has been read once is marked, since most of an input's texts outlive many edits of the rest. */
interface Text extends Data {
  language?: Language;
}

/** The codes must be a text of the language. */
export function textIn({ variants }: Shape, language: Language, codes: readonly number[]): Text {
  return { tag: variants[0].tag, f0: listOf(codes.map(character)), language };
}

function mendedText(value: Text, shape: Shape, language: Language): Text {
  if (value.language === language) return value;
  const codes = codesIn(value);
  const text = language.mended(codes);
  if (text !== codes) return textIn(shape, language, text);
  value.language = language;
  return value;
}

export function codesIn(holder: Value): number[] {
  const codes: number[] = [];
  for (let rest = (holder as Data).f0 as Data; rest.tag.index > 0; rest = rest.f1 as Data)
    codes.push(numberIn(rest.f0));
  return codes;
}

/** The origin is the value that is nearest to zero, and so the simplest. */
export const originOf = ({ low, high }: Bounds): Int => (low > 0 ? low : high < 0 ? high : 0);

/** Gives the integer of a rank in the order of simplicity. It lies outside the bounds once they have run out. */
export function nthWithin(bounds: Bounds, rank: number): Int {
  const { low, high } = bounds;
  const paired = Math.max(0, Math.min(Number(high), -Number(low)));
  if (rank <= 2 * paired && paired > 0) return rank % 2 === 1 ? (rank + 1) / 2 : 0 - rank / 2;
  return int.add(originOf(bounds), high > paired ? rank - paired : paired - rank);
}

function mendedFloat(value: Value, bounds: Bounds): Value {
  const { low, high } = bounds;
  const own = numberIn(value);
  // This also takes a negative zero out of a range that begins at zero.
  const kept = Number.isNaN(own)
    ? Number(originOf(bounds))
    : Math.max(Number(low), Math.min(Number(high), own));
  return Object.is(kept, own) ? value : float(kept);
}

function mendedLength(value: Data, shape: Shape, { least, most, keyOf, taken, spares }: Length): Value {
  const { countsUnits } = elementIn(shape);
  let own = 0;
  for (let rest = value.f0 as Data; rest.tag.index > 0; rest = rest.f1 as Data)
    own += countsUnits ? unitsOf(numberIn(rest.f0)) : 1;
  if (keyOf === undefined && least <= own && own <= most) return value;
  const items = itemsOf(value.f0 as Data);
  const keys = keyOf && new Set(taken);
  const kept: Value[] = [];
  let length = 0;
  const take = (item: Value): void => {
    const size = countsUnits ? unitsOf(numberIn(item)) : 1;
    if (length + size > most || (keys && keys.size === keys.add(keyOf(item)).size)) return;
    kept.push(item);
    length += size;
  };
  for (let at = 0; at < items.length && length < most; at++) take(items[at]);
  if (kept.length === items.length && length >= least) return value;
  for (const spare of length < least ? (spares?.() ?? []) : []) if (length < least) take(spare);
  return holding(shape, kept);
}

function mendedList(list: Data, element: Shape): Value {
  for (let rest = list; rest.tag.index > 0; rest = rest.f1 as Data)
    if (mendedValue(rest.f0, element) !== rest.f0)
      return listOf(itemsOf(list).map((one) => mendedValue(one, element)));
  return list;
}

function mendedFields(value: Data, shape: Shape): Data {
  const { fields } = shape.variants[value.tag.index];
  const values = fieldValues(value);
  let isChanged = false;
  for (let at = 0; at < fields.length; at++) {
    const old = values[at];
    values[at] = mendedValue(old, fields[at]);
    isChanged ||= values[at] !== old;
  }
  return isChanged ? construct(value.tag, values) : value;
}

/** Gives the value itself if it keeps its limits. */
export function mendedValue(value: Value, shape: Shape): Value {
  if (!shape.isLimited) return value;
  const { limit } = shape;
  if (limit?.kind === "bounds") {
    if (shape.kind === "float") return mendedFloat(value, limit);
    return (value as Int) < limit.low ? limit.low : (value as Int) > limit.high ? limit.high : value;
  }
  if (limit?.kind === "language") return mendedText(value as Text, shape, limit.language);
  if (shape.isList) return mendedList(value as Data, shape.variants[1].fields[0]);
  const inner = mendedFields(value as Data, shape);
  return limit ? mendedLength(inner, shape, limit) : inner;
}

/** Gives the input itself if it keeps its limits. */
export function mended(input: Input, shapes: readonly Shape[]): Input {
  let result = input;
  for (let at = 0; at < input.length; at++) {
    const value = mendedValue(input[at], shapes[at]);
    if (value !== input[at]) result = result.with(at, value);
  }
  return result;
}
