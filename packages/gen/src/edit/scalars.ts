// These edits change the numbers and the text of an input.

import { stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Part } from "../input/anatomy.js";
import { stepped } from "../input/doubles.js";
import { isNumber, moved, numberOf, numberSetting, plus, takesFractions } from "../input/numbers.js";
import type { Shape } from "../input/shape.js";
import { type Change, changing, type Edit, type Editor, editOf } from "./editor.js";
import { fieldEdit } from "./fields.js";
import { languageEdits } from "./language.js";
import { matchEdit } from "./match.js";
import { numeralEdit } from "./numerals.js";
import { marksIn } from "./operands.js";
import { rivalsEdit } from "./rivals.js";

/** Gives a number that the test compared the value of the other side. Failing that, any number moves as far. */
const operand = (shape: Shape): Edit =>
  editOf("operand", (editor, from) => {
    const { random, sources } = editor;
    const parts = from.partsOf(shape);
    const pair = parts.length > 0 ? random.pick(sources.operands?.()?.numbers ?? []) : undefined;
    if (pair === undefined) return undefined;
    const [own, other] = random.chance(0.5) ? pair : [pair[1], pair[0]];
    const equals = parts.filter((part) => numberOf(part) === own);
    const part = random.pick(equals.length > 0 && random.chance(0.8) ? equals : parts);
    const distance = plus(other, -(random.chance(0.5) ? own : numberOf(part)));
    const value = moved(part, plus(distance, random.pick([0, 0, 0, 1, -1])));
    if (value === undefined) return undefined;
    const places = new Set(random.chance(0.2) ? equals : editor.withTwins(from, part));
    return from.map((one, old) => (places.has(one) ? value : old));
  });

/** Puts a number just beside one that it was compared with, or halfway between two, which a whole step would leap. */
const fraction: Edit = {
  ...editOf("fraction", ({ random, sources }, from) => {
    const operands = sources.operands?.();
    const marks = operands && marksIn(operands);
    const part = random.pick(from.parts.filter((one) => takesFractions(one) && marks?.has(numberOf(one))));
    const own = part && marks?.get(numberOf(part))?.map(Number);
    if (own === undefined) return undefined;
    const [mark, other, side] = [random.pick(own), random.pick(own), random.pick([1, -1])];
    const beside = [mark + side / 2, mark + side / 10 ** random.between(1, 6), stepped(mark, side)];
    return from.with(...numberSetting(part, mark === other ? random.pick(beside) : (mark + other) / 2));
  }),
  isCalledFor(operands, { parts }) {
    const marks = marksIn(operands);
    return parts.some((one) => takesFractions(one) && marks.has(numberOf(one)));
  },
};

/** Puts in a piece of text, or a word that the code knows. It may take the place of what follows. */
function word(shape: Shape, fits?: (part: Part) => boolean): Edit {
  const changeOf = ({ random, drawer, sources }: Editor, _: unknown, { size }: Part): Change => {
    const known = random.chance(0.5) ? random.pick(sources.operands?.()?.words ?? []) : undefined;
    const text = known ?? String.fromCodePoint(...drawer.text.word(size));
    const replaced = random.chance(0.7) ? 0 : random.scaled(size);
    return (old) => stringOf(text + Array.from(textOf(old)).slice(replaced).join(""));
  };
  return changing("word", shape, changeOf, fits);
}

const isAtAnEnd = ({ shape, parent, size }: Part): boolean => parent?.shape !== shape || size === 1;

/** Where the input has a text that the test compared, this edit puts the other side in its place. */
const textOperand = (shape: Shape): Edit =>
  editOf("text operand", ({ random, sources }, from) => {
    const pair = random.pick(sources.operands?.()?.texts ?? []);
    if (pair === undefined) return undefined;
    const parts = random.shuffled(from.partsOf(shape)).slice(0, 40);
    for (const [own, other] of [pair, [pair[1], pair[0]]]) {
      const part = parts.find(({ value }) => textOf(value).startsWith(own));
      if (part) return from.with(part, stringOf(other + textOf(part.value).slice(own.length)));
    }
    return undefined;
  });

export const comparedTextEdits = (shape: Shape): Edit[] => [textOperand(shape), matchEdit(shape)];

export function scalarEdits(shape: Shape): Edit[] {
  if (shape.limit?.kind === "language") return languageEdits(shape, shape.limit.language);
  if (shape.isString)
    return [
      word(shape),
      word(shape, isAtAnEnd),
      fieldEdit(shape),
      numeralEdit(shape),
      rivalsEdit(shape),
      ...comparedTextEdits(shape),
    ];
  if (shape.kind === "float") return [operand(shape), fraction];
  return isNumber(shape) ? [operand(shape)] : [];
}
