// A numeral is a whole number that is written in a text.
import { codesOf } from "../code-points.js";

export interface Numeral {
  readonly start: number;
  readonly length: number;
  readonly base: 10 | 16;
  readonly value: bigint;
}

export function numeralsIn(codes: readonly number[], base: 10 | 16): Numeral[] {
  const ascii = codes.map((code) => (code < 128 ? String.fromCharCode(code) : " ")).join("");
  return Array.from(ascii.matchAll(base === 10 ? /\d+/g : /[\da-f]+/gi), ({ 0: digits, index }) => ({
    start: index,
    length: digits.length,
    base,
    value: BigInt(base === 10 ? digits : `0x${digits}`),
  }));
}

/** A numeral that `isPadded` keeps its length, by zeros in front. */
export function withNumeral(
  codes: readonly number[],
  { start, length, base }: Numeral,
  value: bigint,
  isPadded: boolean,
): number[] {
  return codes.toSpliced(
    start,
    length,
    ...codesOf(value.toString(base).padStart(isPadded ? length : 0, "0")),
  );
}
