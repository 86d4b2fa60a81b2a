// This pass changes a text that must stay in a language, where one character can seldom go or change alone.
import { int } from "@pun-lang/interpreter";
import { character } from "@pun-lang/interpreter/internal";
import type { Anatomy } from "../input/anatomy.js";
import { PRINTABLE, rankOf } from "../input/code-points.js";
import { codesIn, holding } from "../input/limits.js";
import type { Input } from "../input/measure.js";
import type { Shape } from "../input/shape.js";
import type { Language } from "../input/text/language.js";
import { numeralsIn, withNumeral } from "../input/text/numerals.js";
import { lower } from "./integers.js";
import type { Shrinking, Trying } from "./state.js";

/** Every stretch is tried only in a text with at most this many characters. */
const FEW_CHARACTERS = 120;

/** Gives the text with a stretch cut out, or with a simple character or a piece of the simplest text in its place. */
function* shorter(codes: readonly number[], language: Language): Generator<readonly number[]> {
  const simplest = language.simplest ?? [];
  const ends = simplest.slice(0, 12).flatMap((_, at) => [simplest.slice(0, at + 1), simplest.slice(-at - 1)]);
  const pieces = [[], [PRINTABLE[0]], [PRINTABLE[52]], ...ends];
  for (let length = codes.length; length > 0; length--)
    for (let start = 0; start + length <= codes.length; start++) {
      if (start + length === codes.length) yield* [codes.slice(0, start), codes.slice(length)];
      for (const piece of start === 0 || start + length === codes.length ? pieces : pieces.slice(0, 3)) {
        const text = piece.length <= length ? codes.toSpliced(start, length, ...piece) : undefined;
        if (text && language.has(text)) yield text;
      }
      // A value that is nested in another may do alone.
      const inner = codes.slice(start, start + length);
      if (language.has(inner)) yield inner;
    }
}

/** Gives the text with two characters swapped so that the simpler comes first, as a lookahead may allow. */
function* sorted(codes: readonly number[], language: Language): Generator<readonly number[]> {
  for (const [at, code] of codes.entries())
    for (let later = at + 1; later < codes.length; later++) {
      const text = rankOf(codes[later]) < rankOf(code) && codes.with(at, codes[later]).with(later, code);
      if (text && language.has(text)) yield text;
    }
}

/** Two texts may matter only in how they compare. So all move on together, behind the start of the simplest text. */
function* shifted(from: Anatomy, shape: Shape, language: Language): Generator<Input> {
  const simplest = language.simplest ?? [];
  const texts = new Map(from.partsOf(shape).map((part) => [part, codesIn(part.value)]));
  for (let by = 1; texts.size > 1 && by < Math.min(simplest.length, FEW_CHARACTERS); by++) {
    const moved = (codes: readonly number[]): number[] => [...simplest.slice(0, by), ...codes.slice(0, -by)];
    if ([...texts.values()].every((codes) => language.has(moved(codes))))
      yield from.map((part, old) =>
        texts.has(part) ? holding(shape, moved(codesIn(old)).map(character)) : old,
      );
  }
}

export function* withinLanguage(state: Shrinking): Trying {
  for (const shape of new Set(state.best.parts.map((part) => part.shape)))
    if (shape.limit?.kind === "language")
      yield* state.first(shifted(state.best, shape, shape.limit.language));
  for (let index = 0; index < state.best.parts.length; index++) {
    const { shape } = state.best.parts[index];
    if (shape.limit?.kind !== "language") continue;
    const { language } = shape.limit;
    const present = (): number[] => codesIn(state.best.parts[index].value);
    const isHere = (): boolean => state.best.parts[index]?.shape === shape;
    /** A text that stands in several places, as an id does, changes in all of them together, and then alone. */
    for (const isTogether of [true, false]) {
      const key = (): string => present().join();
      const equals = (own = key()): Set<unknown> =>
        new Set(state.best.partsOf(shape).filter(({ value }) => codesIn(value).join() === own));
      if (!isHere() || (isTogether && equals().size < 2)) continue;
      const build = (codes: readonly number[]): Input => {
        const value = holding(shape, language.mended(codes).map(character));
        const places = isTogether ? equals() : undefined;
        const { best } = state;
        if (!isHere()) return best.input;
        return places
          ? best.map((part, old) => (places.has(part) ? value : old))
          : best.with(best.parts[index], value);
      };
      const builds = function* (texts: Iterable<readonly number[]>): Generator<Input> {
        for (const text of texts) yield build(text);
      };
      for (const change of [shorter, sorted])
        while (isHere() && present().length <= FEW_CHARACTERS)
          if (!(yield* state.first(builds(change(present(), language))))) break;
      for (let at = 0; isHere() && at < numeralsIn(present(), 10).length; at++) {
        const codes = present();
        const numeral = numeralsIn(codes, 10)[at];
        yield* lower(state, int.of(numeral.value), (value) => {
          const spellings = [false, true].map((isPadded) =>
            withNumeral(codes, numeral, BigInt(value), isPadded),
          );
          return value < 0 || !isHere()
            ? state.best.input
            : build(spellings.find((one) => language.has(one)) ?? codes);
        });
      }
    }
  }
}
