// Two strings that the code compares with each other become a pair that is easy to get wrong.
import { stringOf } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "../input/anatomy.js";
import { stringsIn } from "../input/long-lists.js";
import { withSettings } from "../input/numbers.js";
import type { Shape } from "../input/shape.js";
import { type Edit, editOf } from "./editor.js";
import { sourcesIn } from "./match.js";
import type { Operands } from "./operands.js";

/** Units, code points, locales, numbers and normal forms disagree on the order of each pair. */
const RIVALS = [
  ["\uFFFD", "\u{10000}"],
  ["\uE000", "😀"],
  ["a", "B"],
  ["a", "A"],
  ["é", "f"],
  ["é", "e\u0301"],
  ["9", "10"],
  ["1", "01"],
  ["_", "A"],
  ["", " "],
];

/** Gives the pairs of whole strings of the input that were compared. */
function comparedIn(from: Anatomy, shape: Shape, operands: Operands | undefined): Part[][] {
  const strings = operands?.texts.length ? sourcesIn(from, shape) : [];
  const parts = new Map(strings.map(({ own, part }) => [own, part]));
  return (operands?.texts ?? [])
    .map((pair) => pair.flatMap((side) => (side === "" ? [] : (parts.get(side) ?? []))))
    .filter(({ length }) => length === 2);
}

export const rivalsEdit = (shape: Shape): Edit => ({
  ...editOf("rivals", ({ random, sources, drawer }, from) => {
    // Equal strings leave no trace of being compared.
    const anyTwo = (): Part[] => random.shuffled(stringsIn(from, shape)).slice(0, 2);
    const parts = random.pick(comparedIn(from, shape, sources.operands?.())) ?? anyTwo();
    if (parts.length < 2) return undefined;
    const start = random.chance(0.5) ? "" : String.fromCodePoint(...drawer.text.piece(2));
    const ends = random.shuffled(random.pick(RIVALS));
    return withSettings(
      from,
      parts.map((part, at) => [part, stringOf(start + ends[at])]),
    );
  }),
  isCalledFor: (operands, from) => comparedIn(from, shape, operands).length > 0,
});
