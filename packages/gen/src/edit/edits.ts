import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import type { Subject } from "../subject/subject.js";
import { EDITS } from "../tuning.js";
import { callEdits } from "./calls.js";
import type { Edit, Editor } from "./editor.js";
import { repair } from "./holes.js";
import { isNumber, moved, scalarEdits } from "./scalars.js";
import { structureEdits } from "./structure.js";

/** A type with more shapes inside it gets edits for the outer ones, which redraw the rest. */
const MOST_SHAPES = 32;

/** Every edit that can apply to the subject's inputs. */
export function editsOf(subject: Subject): Edit[] {
  const all = new Set([...subject.shapes, ...subject.shapes.flatMap(({ inside }) => [...inside])]);
  const shapes = [...all].slice(0, MOST_SHAPES);
  return shapes.flatMap((shape) => [
    ...structureEdits(shape, subject.templates.of(shape).length > 0),
    ...scalarEdits(shape),
    ...callEdits(shape, subject),
  ]);
}

/** The edit, mended by narrowing where the precondition rejects what it made. */
export const withRepair = ({ name, make }: Edit): Edit => ({
  name,
  make(editor, from) {
    const { subject, random } = editor;
    const input = make(editor, from);
    if (input === undefined || subject.accepts(input)) return input;
    const edited = subject.anatomy(input);
    return edited.whole ? repair(editor, edited, random.chance(0.7) ? from : undefined) : undefined;
  },
});

/** The edit many times over, keeping each change that the precondition accepts. So a sequence grows as it runs. */
export const repeatedly = ({ name, make }: Edit): Edit => ({
  name,
  make(editor, from) {
    const { subject, random } = editor;
    let grown = from;
    for (let tries = 4 + random.scaled(EDITS.mostGrowth); tries > 0 && grown.whole; tries--) {
      const input = make(editor, grown);
      if (input && subject.accepts(input)) grown = subject.anatomy(input);
    }
    return grown === from ? undefined : grown.input;
  },
});

/** Makes two parameters of one type differ in a few numbers, where the precondition lets them. */
export function diverged({ subject, random }: Editor, input: Input): Input {
  let from = subject.anatomy(input);
  const numbers = from.whole ? from.parts.filter(({ shape }) => isNumber(shape)) : [];
  for (let tries = Math.min(EDITS.divergences, numbers.length); tries > 0; tries--) {
    const part = from.parts[random.pick(numbers).index];
    const twin = random.pick(subject.twins[part.parameter]);
    if (twin === undefined || from.counterpart(part, twin)?.value !== part.value) continue;
    const next = from.with(part, moved(part, random.pick([1, 1, -1, 2])) ?? part.value);
    if (subject.accepts(next)) from = subject.anatomy(next);
  }
  return from.input;
}

/** Draws the parameters that the precondition does not mention again, such as the key to insert into a valid tree. */
export function varied({ subject, drawer, random }: Editor, from: Anatomy, input: Input): Input {
  drawer.begin(from.size, from.integers, from);
  const all = random.chance(0.5);
  return subject.shapes.map((shape, at) =>
    subject.constrained[at] || !(all || random.chance(0.5))
      ? input[at]
      : drawer.value(shape, shape.grows ? random.scaled(from.size + 16) : 0),
  );
}
