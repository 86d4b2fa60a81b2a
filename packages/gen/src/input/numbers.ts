// Reads and moves the numbers of an input, whatever their shapes.
import { construct, type Data, type Int, int, type Value } from "@pun-lang/interpreter";
import { character, float, LAST_CODE_POINT, numberIn } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "./anatomy.js";
import type { Input } from "./measure.js";
import type { Shape, Variant } from "./shape.js";

/** A setting is a new value for a part. */
export type Setting = readonly [Part, Value];

export const isNumber = ({ kind }: Shape): boolean =>
  kind === "integer" || kind === "float" || kind === "character";

export const isQuantity = ({ shape: { kind } }: Part): boolean => kind === "integer" || kind === "float";

export const numberOf = ({ shape, value }: Pick<Part, "shape" | "value">): Int =>
  shape.kind === "integer" ? (value as Int) : numberIn(value);

const isWhole = (number: Int): boolean => typeof number === "bigint" || Number.isInteger(number);

/** The sum is exact if both numbers are whole. */
export const plus = (a: Int, b: Int): Int =>
  isWhole(a) && isWhole(b) ? int.add(a, b) : Number(a) + Number(b);

const holdsOne = (variant: Variant | undefined, kind: Shape["kind"]): boolean =>
  variant?.fields.length === 1 && variant.fields[0].kind === kind;

/** Gives the union of an integer and a float that holds a number, as TypeScript's `number` is, or else the part itself. */
export function unionAround(part: Part): Part {
  const { parent } = part;
  if (parent === undefined || (parent.value as Data).tag.index > 1) return part;
  const { variants } = parent.shape;
  return holdsOne(variants[0], "integer") && holdsOne(variants[1], "float") ? parent : part;
}

export const takesFractions = (part: Part): boolean =>
  part.shape.kind === "float" || unionAround(part) !== part;

function nearestValue({ kind }: Shape, number: Int): Value | undefined {
  if (typeof number === "number" && !Number.isFinite(number)) return undefined;
  if (kind === "integer") return int.of(typeof number === "bigint" ? number : BigInt(Math.round(number)));
  if (kind === "float") return float(Number(number));
  return number >= 0 && number <= LAST_CODE_POINT ? character(Math.round(Number(number))) : undefined;
}

/** Gives the value of the part's shape that lies about this far from the part's own, if there is one. */
export const moved = (part: Pick<Part, "shape" | "value">, distance: Int): Value | undefined =>
  nearestValue(part.shape, plus(numberOf(part), distance));

/** Puts the nearest number that fits in the place of another. A fraction may take the place of an integer in a union. */
export function numberSetting(part: Part, number: Int): Setting {
  const whole = unionAround(part);
  if (whole === part) return [part, nearestValue(part.shape, number) ?? part.value];
  const { tag, fields } = whole.shape.variants[Number.isSafeInteger(number) ? 0 : 1];
  const value = nearestValue(fields[0], number);
  return [whole, value === undefined ? whole.value : construct(tag, [value])];
}

/** Of two settings for parts that hold each other, the outer one counts. */
export function withSettings(from: Anatomy, settings: Iterable<Setting>): Input {
  const values = new Map(settings);
  return from.map((part, old) => values.get(part) ?? old);
}
