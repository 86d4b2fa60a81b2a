// These edits change a text that must stay in a language. They keep its layout, so that little needs mending.
import type { Value } from "@pun-lang/interpreter";
import { character } from "@pun-lang/interpreter/internal";
import { codesOf } from "../input/code-points.js";
import { codesIn, holding, textIn } from "../input/limits.js";
import type { Shape } from "../input/shape.js";
import type { Language } from "../input/text/language.js";
import { changing, type Edit, type Editor } from "./editor.js";
import { withMovedNumeral } from "./numerals.js";

/** A piece is tried in this many places, until the text needs no mending. */
const PLACES = 6;

/** Mending a text that has a backreference takes about as long as taking this many parts apart. */
const SLOW_MENDING = 5000;

/** Edits make a text at most this much longer than it must be. */
const MOST_GROWTH = 400;

export function languageEdits(shape: Shape, language: Language): Edit[] {
  const { terms, start } = language.grammar;
  const made = (codes: readonly number[]): Value => holding(shape, codes.map(character));

  /** An edit that seldom leaves a text of the language must pay for its tries, or it would take most of the time. */
  const checked = ({ problem }: Editor, codes: readonly number[]): Value | undefined => {
    problem.charge("drawn value", 8 + codes.length);
    return language.has(codes) ? textIn(shape, language, codes) : undefined;
  };

  /** Puts a piece in the place of as many characters, or of a few. */
  const put = (editor: Editor, old: Value, piece: readonly number[]): Value => {
    const { random } = editor;
    const own = codesIn(old);
    for (let tries = 1; ; tries++) {
      const at = random.pick([0, own.length - piece.length, -1, -1, -1, -1]);
      const place = at < 0 ? random.below(own.length + 1) : at;
      const codes = own.toSpliced(place, random.chance(0.5) ? piece.length : random.scaled(8), ...piece);
      const edited = tries === PLACES ? made(codes) : checked(editor, codes);
      if (edited) return edited;
    }
  };

  const derived = changing("redraw", shape, (editor, _, { value }) => {
    const { random, drawer } = editor;
    if (random.chance(0.5)) {
      const edited = put(editor, value, drawer.limited.derive(random.pick(terms), 6).codes);
      return () => edited;
    }
    // One end of the text stays, and the other comes from a new text.
    const [own, other] = [codesIn(value), drawer.limited.derive(start, 12).codes];
    const [head, tail] = random.chance(0.5) ? [own, other] : [other, own];
    const cut = random.below(head.length + 1);
    const alike = tail.indexOf(head[cut]);
    const edited = made([
      ...head.slice(0, cut),
      ...tail.slice(head.length === tail.length || alike < 0 ? cut : alike),
    ]);
    return () => edited;
  });

  const word = changing("word", shape, (editor, _, { value }) => {
    const { random, sources, drawer } = editor;
    const known = random.pick(sources.operands?.()?.words ?? []);
    const edited = put(editor, value, known === undefined ? drawer.text.word(4) : codesOf(known));
    return () => edited;
  });

  const numeral = changing("operand", shape, (editor, _, { value }) => {
    const spellings = withMovedNumeral(editor, codesIn(value));
    if (spellings.length === 0) return undefined;
    const edited = made(spellings.find((one) => language.has(one)) ?? spellings[0]);
    return () => edited;
  });

  /** Tries a change at a few stretches, and takes the first that leaves a text of the language. */
  const atStretch = (name: Edit["name"], change: (editor: Editor, stretch: number[]) => number[]): Edit =>
    changing(name, shape, (editor, _, { value }) => {
      const own = codesIn(value);
      for (let tries = 0; tries < 2 * PLACES; tries++) {
        const place = editor.random.below(own.length + 1);
        const stretch = own.slice(place, place + 1 + editor.random.scaled(8));
        const codes = own.toSpliced(place, stretch.length, ...change(editor, stretch));
        const isModest = codes.length < Math.max(own.length, language.least + MOST_GROWTH);
        const edited = codes.length !== own.length && isModest && checked(editor, codes);
        if (edited) return () => edited;
      }
      return undefined;
    });

  // Where mending is slow, the edits that lead to it pay for it, and so are made less often.
  const charged = (edit: Edit): Edit => ({
    ...edit,
    make(editor, from) {
      if (language.isSlow) editor.problem.charge("part", SLOW_MENDING);
      return edit.make(editor, from);
    },
  });

  const edits = [derived, word, { ...numeral, share: word.share }].map(charged);
  if (start.shortest === start.longest || language.least === language.most) return edits;
  return [
    ...edits,
    atStretch("delete", () => []),
    atStretch("insert", ({ random, drawer }, stretch) => [
      ...drawer.limited.derive(random.pick(terms), 4).codes,
      ...stretch,
    ]),
    atStretch("repeat", ({ random }, stretch) =>
      stretch.concat(...new Array(1 + random.scaled(20)).fill(stretch)),
    ),
  ];
}
