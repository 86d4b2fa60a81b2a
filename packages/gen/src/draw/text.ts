import { codesOf, FIRST_SURROGATE, isSurrogate, LAST_SURROGATE, PRINTABLE } from "../input/code-points.js";
import type { Literals } from "../input/literals.js";
import type { Random } from "../input/random.js";

/** These are the kinds of character, each with its weight. */
const CLASSES: readonly (readonly [weight: number, codes: readonly number[]])[] = [
  [6, PRINTABLE.slice(0, 26)],
  [2, PRINTABLE.slice(26, 52)],
  [2, PRINTABLE.slice(52, 62)],
  [1.5, codesOf(" ")],
  [4, PRINTABLE.slice(63)],
  [1.5, codesOf("\n\n\r\t")],
  [0.6, codesOf("\0\x01\x07\b\v\f\x1B\x7F\x85")],
  // These are accented letters, and those whose case or normal form has another length.
  [0.8, codesOf("éÉñüÅøßẞİıſŉǅﬁςΣж")],
  [0.5, codesOf("\u0301\u0308\u0327\u20E3\uFE0F")],
  // These are unusual spaces and line ends, invisible characters, other scripts, and the last of the Basic Multilingual
  // Plane.
  [0.6, codesOf("\xA0\xAD\u2028\u2029\u200B\u200D\u202E\uFEFF€中א٣\uFFFD\uFFFF")],
  // Normalising makes these compatibility characters into spaces, marks, digits, ASCII or many letters.
  [0.7, codesOf("¨´˘½²…‥℀Ⅳ\u2126\u212A\u212B／．＜Ａ１\u3000\uFDFA")],
  // In UTF-16, astral characters sort before the end of the Basic Multilingual Plane.
  [0.9, codesOf("😀🇩🇪𝒜𐐀\u{10000}\u{10FFFF}\uE000\uFF5E\uFFFD")],
];

const WEIGHTS_SO_FAR = CLASSES.map((_, at) =>
  CLASSES.slice(0, at + 1).reduce((sum, [weight]) => sum + weight, 0),
);

const LETTERS = 1;
const ASCII = 5;

const INHERITED = "__proto__ constructor toString valueOf hasOwnProperty prototype length then toJSON".split(
  " ",
);

/**
 * These texts are known to break code: keys that every object inherits, escapes, escapes of escapes, and odd
 * characters.
 */
export const NOTORIOUS: readonly string[] = [
  ...INHERITED,
  ...String.raw`%2541 %252F %20 %C3 &amp;lt; &#38;#60; &lt; \\n \\\" \u005Cn ~01 $& $$ '' ""`.split(" "),
  "\r\n",
  ...CLASSES.slice(ASCII).flatMap(([, codes]) =>
    [...new Set(codes)].map((code) => String.fromCodePoint(code)),
  ),
];

/** Draws the characters and strings of one input after another. Each input has an alphabet of its own. */
export class Text {
  private alphabet: (() => number) | undefined;
  private strings: (readonly number[])[] = [];
  private repetition = 0;

  constructor(
    private readonly random: Random,
    private readonly written: Literals,
  ) {}

  begin(): void {
    if (this.alphabet !== undefined) {
      this.alphabet = undefined;
      this.strings = [];
    }
  }

  /** Draws a character from the first so many classes. */
  private any(classes = CLASSES.length): number {
    const { random } = this;
    let at = 0;
    for (const roll = random.fraction() * WEIGHTS_SO_FAR[classes - 1]; roll >= WEIGHTS_SO_FAR[at]; ) at++;
    return random.pick(CLASSES[at][1]);
  }

  /** Bugs live where characters coincide, so an alphabet is often tiny. */
  private chooseAlphabet(): () => number {
    const { random } = this;
    const written = this.written.characters;
    const mixed = (): number =>
      written.length > 0 && random.chance(0.4) ? random.pick(written) : this.any();
    this.repetition = random.pick([0.1, 0.25, 0.85]);
    const roll = random.below(11);
    if (roll === 10) {
      const [, unusual] = random.pick(CLASSES.slice(ASCII));
      return () => (random.chance(0.7) ? random.pick(unusual) : this.any(ASCII));
    }
    if (roll < 3) {
      const few = Array.from({ length: random.between(2, 5) }, mixed);
      return () => random.pick(few);
    }
    if (roll < 4) return () => PRINTABLE[random.below(3)];
    return roll < 5 ? () => this.any(LETTERS) : roll < 7 ? () => this.any(ASCII) : mixed;
  }

  character(): number {
    this.alphabet ??= this.chooseAlphabet();
    return this.alphabet();
  }

  /** Draws as `character` does, but between two code points. It gives a surrogate only if there is nothing else. */
  within(low: number, high: number): number {
    const { random } = this;
    let code = this.character();
    for (let tries = 0; tries < 4 && (code < low || code > high); tries++) code = this.any();
    if (code < low || code > high || random.chance(0.1))
      code = random.chance(0.2) ? random.pick([low, high]) : random.between(low, high);
    if (!isSurrogate(code)) return code;
    return low < FIRST_SURROGATE ? FIRST_SURROGATE - 1 : Math.min(high, LAST_SURROGATE + 1);
  }

  /** Draws a literal or a part of one, a run, or a single character. */
  piece(room: number): readonly number[] {
    const { random } = this;
    const literals = this.written.texts;
    if (literals.length > 0 && random.chance(0.15)) {
      const literal = random.pick(literals);
      const cut = random.below(literal.length);
      return random.chance(0.7)
        ? literal
        : random.chance(0.5)
          ? literal.slice(cut)
          : literal.slice(0, cut + 1);
    }
    return random.chance(0.1)
      ? new Array(2 + random.scaled(room)).fill(this.character())
      : [this.character()];
  }

  /** Draws a short text, which is a literal more often than a `piece` is. */
  word(room: number): readonly number[] {
    const { random } = this;
    const literals = this.written.texts;
    if (literals.length > 0 && random.chance(0.4)) return random.pick(literals);
    if (random.chance(0.25)) return codesOf(NOTORIOUS[random.scaled(NOTORIOUS.length - 1)]);
    return random.chance(0.5) ? this.piece(room) : [...this.piece(room), ...this.piece(room)];
  }

  /** Draws a name for a text with a syntax. It is mostly one of three letters, so that names repeat. */
  name(): readonly number[] {
    const { random } = this;
    const { names } = this.written;
    const roll = random.fraction();
    if (roll < 0.15 && names.length > 0) return random.pick(names);
    if (roll > 0.97) return codesOf(INHERITED[random.scaled(INHERITED.length - 1)]);
    return roll > 0.9 ? [this.any(2), this.any(3)] : [PRINTABLE[random.scaled(2)]];
  }

  /** Draws a string of about this length, unless it repeats an earlier string of the input or a literal. */
  string(length: number): readonly number[] {
    const { random, strings } = this;
    const literals = this.written.texts;
    this.alphabet ??= this.chooseAlphabet();
    if (strings.length > 0 && random.chance(this.repetition)) return random.pick(strings);
    if (literals.length > 0 && random.chance(0.05)) return random.pick(literals);
    const codes: number[] = [];
    // Strings inside other values get little of a budget, and would nearly all be empty.
    for (const wanted = length > 0 ? length : random.below(3); codes.length < wanted; ) {
      const repeats = codes.length > 1 && random.chance(0.05);
      const piece = repeats ? codes.slice(-random.between(2, 4)) : this.piece(wanted - codes.length);
      for (let at = 0; at < piece.length; at++) codes.push(piece[at]);
    }
    strings.push(codes);
    return codes;
  }
}
