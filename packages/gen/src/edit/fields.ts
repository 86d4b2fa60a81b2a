// Code that reads a row splits it at a mark, and may look a field up among the words that it takes. That lookup is built in,
// so no comparison shows those words. They are likely to be among the code's literals.
import { stringOf, textOf } from "@pun-lang/interpreter/internal";
import type { Anatomy, Part } from "../input/anatomy.js";
import { stringsIn } from "../input/long-lists.js";
import type { Shape } from "../input/shape.js";
import { type Edit, editOf } from "./editor.js";
import type { Operands } from "./operands.js";

const MARK = /^[^\p{L}\p{N}]$/u;

interface Field {
  readonly part: Part;
  /** This is the string's text, as its fields with the marks between them. */
  readonly pieces: readonly string[];
  readonly at: number;
}

/** Gives the fields that the test looked for, between marks that it looked for too. */
function lookedUp({ words }: Operands, from: Anatomy, shape: Shape): Field[] {
  const marks = words
    .filter((word) => MARK.test(word))
    .map((mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
  if (marks.length === 0) return [];
  const between = new RegExp(`([${marks.join("")}])`, "u");
  return stringsIn(from, shape).flatMap((part) => {
    const pieces = textOf(part.value).split(between);
    const isLookedUp = (at: number): boolean =>
      pieces.length > 1 && at % 2 === 0 && words.includes(pieces[at]);
    return [...pieces.keys()].filter(isLookedUp).map((at) => ({ part, pieces, at }));
  });
}

export const fieldEdit = (shape: Shape): Edit => ({
  ...editOf("field", ({ random, sources, problem }, from) => {
    const operands = sources.operands?.();
    const field = operands && random.pick(lookedUp(operands, from, shape));
    const name = random.pick(problem.written.names);
    if (field === undefined || name === undefined) return undefined;
    return from.with(
      field.part,
      stringOf(field.pieces.with(field.at, String.fromCodePoint(...name)).join("")),
    );
  }),
  isCalledFor: (operands, from) => lookedUp(operands, from, shape).length > 0,
});
