// Moves the numbers that are written in a text to those that the test compared them with.
import type { Int } from "@pun-lang/interpreter";
import { character, listOf, textOf } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "../input/anatomy.js";
import { codesOf } from "../input/code-points.js";
import { stringsIn } from "../input/long-lists.js";
import type { Shape } from "../input/shape.js";
import { type Numeral, numeralsIn, withNumeral } from "../input/text/numerals.js";
import { type Edit, type Editor, editOf } from "./editor.js";
import { bothWays, type Operands } from "./operands.js";

const [MINUS, POINT] = codesOf("-.");

/** A smaller number is so often a count or an index that its digit in a text proves nothing. */
const LEAST_TELLING = 10;

const wholeOf = (number: Int): bigint => BigInt(typeof number === "bigint" ? number : Math.trunc(number));
const magnitudeOf = (whole: bigint): bigint => (whole < 0 ? -whole : whole);
const hasFraction = (number: Int): boolean => typeof number === "number" && !Number.isInteger(number);
const spells = ({ value }: Numeral, number: Int): boolean => value === magnitudeOf(wholeOf(number));

const pairsIn = (operands: Operands | undefined): (readonly [Int, Int])[] =>
  bothWays(operands?.numbers ?? []).filter((pair) =>
    pair.every((side) => typeof side === "bigint" || Number.isFinite(side)),
  );

/** Gives the strings that have a digit. */
export const textsWithDigits = (from: Anatomy): { part: Part; codes: number[] }[] =>
  stringsIn(from).flatMap((part) => {
    const text = textOf(part.value);
    return /\d/.test(text) ? { part, codes: codesOf(text) } : [];
  });

/**
 * Gives a numeral the value that it was compared with, or moves it as far as some compared number was from the other
 * side. The result is the text in a few spellings, or in none if there is nothing to move.
 */
export function withMovedNumeral({ random, sources }: Editor, codes: readonly number[]): number[][] {
  const decimal = numeralsIn(codes, 10);
  const all = [...decimal, ...numeralsIn(codes, 16)];
  const pairs = pairsIn(sources.operands?.());
  const values = new Set(all.map(({ value }) => value));
  const written = pairs.filter(([own, other]) => own !== other && values.has(magnitudeOf(wholeOf(own))));
  const [own, other] = random.pick(written.length > 0 && random.chance(0.6) ? written : pairs) ?? [];
  if (own === undefined || other === undefined) return [];
  const equal = all.filter((one) => spells(one, own));
  const chosen = random.pick(equal.length > 0 && random.chance(0.8) ? equal : decimal);
  if (chosen === undefined) return [];
  const { start, length } = chosen;
  const nudge = random.pick([0, 0, 0, 1, -1]);
  const whole = wholeOf(other) + BigInt(nudge) + (random.chance(0.5) ? 0n : chosen.value - wholeOf(own));
  const unsigned = [true, false].map((isPadded) => withNumeral(codes, chosen, magnitudeOf(whole), isPadded));
  if (hasFraction(own) || hasFraction(other)) {
    const places = codes[start + length] === POINT && decimal.find((one) => one.start === start + length + 1);
    const digits = codesOf(String(Number(Math.abs(Number(other) + nudge / 1000).toPrecision(15))));
    unsigned.unshift(codes.toSpliced(start, length + (places ? 1 + places.length : 0), ...digits));
  }
  const hasSign = own < 0 && codes[start - 1] === MINUS;
  if (hasSign === (other < 0 || whole < 0)) return unsigned;
  const signed = unsigned.map((one) =>
    hasSign ? one.toSpliced(start - 1, 1) : one.toSpliced(start, 0, MINUS),
  );
  return [...signed, ...unsigned];
}

export const numeralEdit = (shape: Shape): Edit => ({
  ...editOf("numeral", (editor, from) => {
    const { random } = editor;
    const text = random.pick(textsWithDigits(from).filter(({ part }) => part.shape === shape));
    const spellings = text ? withMovedNumeral(editor, text.codes) : [];
    const codes = random.chance(0.5) ? spellings[0] : random.pick(spellings);
    return codes && from.with(text.part, listOf(codes.map(character)));
  }),
  isCalledFor(operands, from) {
    const numerals = textsWithDigits(from).flatMap(({ codes }) => numeralsIn(codes, 10));
    const telling = numerals.filter(({ value }) => value >= LEAST_TELLING);
    return (
      telling.length > 0 &&
      pairsIn(operands).some(([a, b]) => a !== b && telling.some((one) => spells(one, a)))
    );
  },
});
