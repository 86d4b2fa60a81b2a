// A double has two views here: its place among all doubles, by which bounds are met, and its digits, by which it is
// simple.
import { type Int, int } from "@pun-lang/interpreter";

const double = new Float64Array(1);
const bits = new BigInt64Array(double.buffer);

/** Neighbouring doubles have neighbouring ordinals. Both zeros have 0, and `nan` lies beyond infinity. */
export function ordinalOf(value: number): Int {
  double[0] = Number.isNaN(value) ? Number.POSITIVE_INFINITY : Math.abs(value);
  return int.of(Number.isNaN(value) ? bits[0] + 1n : value < 0 ? -bits[0] : bits[0]);
}

export function fromOrdinal(ordinal: Int): number {
  bits[0] = BigInt(ordinal < 0 ? -ordinal : ordinal);
  return ordinal < 0 ? -double[0] : double[0];
}

export const NOT_FINITE = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];

export const LAST_FINITE: Int = ordinalOf(Number.MAX_VALUE);

/** Gives the double that is this many places further up, or the value itself if that one is not finite. */
export function stepped(value: number, places: Int): number {
  const moved = fromOrdinal(int.add(ordinalOf(value), places));
  return Number.isFinite(moved) ? moved : value;
}

/** A finite double's shortest decimal form is `mantissa` times ten to the `exponent`. */
function decimalOf(value: number): { mantissa: bigint; exponent: number } {
  const [digits, power] = value.toExponential().split("e");
  const [whole, fraction = ""] = digits.split(".");
  return { mantissa: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

/** Counts the digits after the point. */
export const placesOf = (value: number): number =>
  Number.isFinite(value) ? Math.max(0, -decimalOf(value).exponent) : Number.MAX_SAFE_INTEGER;

/** Gives the value in units of the last of so many places after the point, rounded towards zero. */
export function inUnits(value: number, places: number): bigint {
  const { mantissa, exponent } = decimalOf(value);
  const shift = exponent + places;
  return shift >= 0 ? mantissa * 10n ** BigInt(shift) : mantissa / 10n ** BigInt(-shift);
}

export const fromUnits = (units: Int, places: number): number => Number(`${units}e-${places}`);

const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

/** The simpler float has fewer digits after the point, or else the smaller magnitude, or else the positive sign. */
export function compareFloats(a: number, b: number): number {
  return (
    placesOf(a) - placesOf(b) || Math.abs(a) - Math.abs(b) || Number(isNegative(a)) - Number(isNegative(b))
  );
}
