// These edits change the numbers and the text of an input.

import { type Int, int, type Value } from "@pun-lang/interpreter";
import {
  character,
  float,
  LAST_CODE_POINT,
  numberIn,
  stringOf,
  textOf,
} from "@pun-lang/interpreter/internal";
import type { Part } from "../input/anatomy.js";
import { listsIn } from "../input/long-lists.js";
import type { Shape } from "../input/shape.js";
import { type Change, changing, type Edit, type Editor, editOf } from "./editor.js";
import { languageEdits } from "./language.js";

export const isNumber = ({ kind }: Shape): boolean =>
  kind === "integer" || kind === "float" || kind === "character";

const numberOf = ({ shape, value }: Part): number =>
  shape.kind === "integer" ? Number(value) : numberIn(value);

/** Gives the value of the part's shape that lies about this far from the part's own, if there is one. */
export function moved({ shape, value }: Pick<Part, "shape" | "value">, distance: number): Value | undefined {
  if (!Number.isFinite(distance)) return undefined;
  if (shape.kind === "integer") return int.add(value as Int, int.of(BigInt(Math.round(distance))));
  const number = numberIn(value) + distance;
  if (shape.kind === "float") return float(number);
  return number >= 0 && number <= LAST_CODE_POINT ? character(Math.round(number)) : undefined;
}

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
    const distance = other - (random.chance(0.5) ? own : numberOf(part));
    const value = moved(part, distance + random.pick([0, 0, 0, 1, -1]));
    if (value === undefined) return undefined;
    const places = new Set(random.chance(0.2) ? equals : editor.withTwins(from, part));
    return from.map((one, old) => (places.has(one) ? value : old));
  });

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

/**
 * Where the input has a text that was tested against a pattern, this edit puts a match in its place. It changes one
 * such text, or most of them.
 */
const match = (shape: Shape): Edit =>
  editOf("match", ({ random, sources, patterns }, from) => {
    const tests = (sources.operands?.()?.patterns ?? []).flatMap((pattern) =>
      (pattern.texts.length > 0 ? pattern.texts : [undefined]).map((text) => ({ pattern, text })),
    );
    const strings = listsIn(from).filter((part) => tests.length > 0 && part.shape === shape);
    const texts = random.shuffled(strings).map((part) => ({ part, own: textOf(part.value) }));
    const edited = new Map<Part, Value>();
    const isMany = random.chance(0.5);
    for (const { pattern, text = "\0" } of random.shuffled(tests).slice(0, isMany ? 20 : 1)) {
      const left = texts.filter(({ part }) => !edited.has(part));
      // The code may have changed the text before it tested it. Then any string may be the one.
      const found = left.find(({ own }) => own === text) ?? left.find(({ own }) => own.includes(text));
      const { part, own } = found ?? left[0] ?? {};
      if (!part || (!found && edited.size > 0)) continue;
      const old = found ? text : own;
      const drawn = String.fromCodePoint(...patterns.draw(pattern, !isMany && random.chance(0.3)));
      // A pattern without an anchor finds its match among other text.
      const at = pattern.source.startsWith("^") || random.chance(0.3) ? -1 : random.between(0, old.length);
      const changed = at < 0 ? drawn : old.slice(0, at) + drawn + old.slice(at);
      edited.set(part, stringOf(own.replace(old, () => changed)));
    }
    return edited.size > 0 ? from.map((part, old) => edited.get(part) ?? old) : undefined;
  });

export const comparedTextEdits = (shape: Shape): Edit[] => [textOperand(shape), match(shape)];

export function scalarEdits(shape: Shape): Edit[] {
  if (shape.limit?.kind === "language") return languageEdits(shape, shape.limit.language);
  if (shape.isString) return [word(shape), word(shape, isAtAnEnd), ...comparedTextEdits(shape)];
  return isNumber(shape) ? [operand(shape)] : [];
}
