import type { Int } from "@pun-lang/interpreter";
import { character, listOf } from "@pun-lang/interpreter/internal";
import type { Editor } from "../edit/editor.js";
import { textsWithDigits } from "../edit/numerals.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import {
  isNumber,
  numberOf,
  numberSetting,
  plus,
  type Setting,
  takesFractions,
  withSettings,
} from "../input/numbers.js";
import type { Steps } from "../input/steps.js";
import { numeralsIn, withNumeral } from "../input/text/numerals.js";
import type { Feature } from "./corpus.js";
import type { Mutator } from "./mutator.js";
import type { Arm } from "./scheduler.js";

/** This many rounds are enough to close in on a double root from 2^32 away. */
const MOST_ROUNDS = 60;

/** A step of one is lost in the rounding of a greater distance than this. */
const FAR = 2 ** 40;

/** A dial is a number of the input, or one that is written in a text. */
interface Dial {
  /** A dial that may take fractions moves by whole steps for as long as those bring it closer. */
  readonly fractions: "always" | "at last" | "never";
  readonly value: number;
  /** A character is seldom what a comparison is about, and a text has many. */
  readonly weight: number;
  at(offset: Int): Setting;
}

const numberDials = ({ parts }: Anatomy): Dial[] =>
  parts
    .filter(({ shape }) => isNumber(shape))
    .map((part) => ({
      fractions: part.shape.kind === "float" ? "always" : takesFractions(part) ? "at last" : "never",
      value: Number(numberOf(part)),
      weight: part.shape.kind === "character" ? 0.1 : 1,
      at: (offset) => numberSetting(part, plus(numberOf(part), offset)),
    }));

const numeralDials = (from: Anatomy): Dial[] =>
  textsWithDigits(from).flatMap(({ part, codes }) =>
    numeralsIn(codes, 10).map((numeral) => ({
      fractions: "never",
      value: Number(numeral.value),
      weight: 1,
      at(offset) {
        const value = numeral.value + BigInt(typeof offset === "bigint" ? offset : Math.round(offset));
        return [part, listOf(withNumeral(codes, numeral, value < 0 ? 0n : value, true).map(character))];
      },
    })),
  );

/**
 * Moves a number of the input, or two in step, until a comparison comes out equal. It follows the line through the
 * last two distances, and once it has been on both sides, it halves the gap every other round.
 */
function* secant(
  { random, problem, sources }: Editor,
  from: Anatomy,
  { site, distance, left }: Feature,
): Steps<boolean> {
  const numerals = sources.without?.includes("numeral") ? [] : numeralDials(from);
  const dials = [...numberDials(from), ...numerals];
  const sides = dials.filter(({ value }) => value === left || value === left - distance);
  const lead = random.weighted(
    sides.length > 0 && random.chance(0.7) ? sides : dials,
    ({ weight }) => weight,
  );
  const partner = random.chance(0.3) ? random.pick(dials) : undefined;
  if (lead === undefined) return;
  const isOpposed = random.chance(0.5);
  // Offsets are doubles. They count from an exact origin that follows them, so integers of any size come out exactly.
  let origin: Int = 0;
  const at = (offset: number): Input => {
    const total = plus(origin, offset);
    return withSettings(from, [...(partner ? [partner.at(isOpposed ? -total : total)] : []), lead.at(total)]);
  };

  let isWhole = lead.fractions !== "always";
  let last = { offset: 0, distance };
  let opposite: typeof last | undefined;
  // A quotient or a rounding hides a step of one.
  const step = random.chance(0.7) ? 1 : 1 + random.scaled(2 ** 16);
  let offset = random.pick([1, -1]) * (Math.abs(distance) > FAR ? Math.round(distance / 1024) : step);
  for (let round = 0, misses = 0; round < MOST_ROUNDS && offset !== last.offset; round++) {
    if (isWhole && Math.abs(offset) > FAR) {
      origin = plus(origin, offset);
      for (const point of [last, opposite]) if (point) point.offset -= offset;
      offset = 0;
    }
    yield at(offset);
    const now = problem.trace.distance(site);
    if (now === 0) {
      yield at(offset + 1);
      return void (yield at(offset - 1));
    }
    let next = (last.offset + offset) / 2;
    if (now === undefined || !Number.isFinite(now)) misses++;
    else {
      if (Math.sign(now) !== Math.sign(last.distance)) opposite = last;
      else if (!opposite && Math.abs(now) >= Math.abs(last.distance)) misses += now === last.distance ? 4 : 1;
      next = offset - now * ((offset - last.offset) / (now - last.distance));
      if (opposite && (round % 2 === 0 || !((next - offset) * (next - opposite.offset) < 0)))
        if (Math.abs(now) <= FAR) next = (offset + opposite.offset) / 2;
      last = { offset, distance: now };
    }
    if (misses > 3 || !Number.isFinite(next)) return;
    const whole = last.offset + Math.sign(next - last.offset) * Math.ceil(Math.abs(next - last.offset));
    if (whole === opposite?.offset && lead.fractions === "at last") isWhole = false;
    offset = isWhole ? whole : next;
    if (offset === opposite?.offset) return;
  }
}

export const secantArm = (mutator: Mutator): Arm => ({
  name: "secant",
  method: "walk",
  share: () => (mutator.hasNumerals ? 4 : 1),
  propose() {
    const feature = mutator.corpus.pick(["distance"]);
    const from = mutator.take(feature);
    return feature && from && secant(mutator.editor, from, feature);
  },
});
