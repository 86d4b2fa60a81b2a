// Mends an edited input that the precondition rejects: a stored height, a colour, the key of a new command. It keeps
// the constructors that the edit chose, so those with a guard of their own get their turn like the others.
import type { Value } from "@pun-lang/interpreter";
import type { Drawer } from "../draw/drawer.js";
import type { Edit } from "../edit/editor.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing } from "../narrow/narrow.js";
import type { Subject } from "./subject.js";

/** Changes as few scalars as it must, and none inside a part that the original has too. */
function repair(subject: Subject, drawer: Drawer, anatomy: Anatomy, original?: Anatomy): Input | undefined {
  const kept = new Set<Value | undefined>(original?.parts.map(({ value }) => value));
  drawer.begin(anatomy.size, anatomy.integers);
  return new Narrowing(subject, drawer, {
    aim: "precondition",
    start: { anatomy, open: ({ parent }) => (kept.has(parent?.value) ? undefined : "loose") },
    room: 0,
    maxSteps: 1000 + 100 * anatomy.parts.length,
    policy: atRandom(drawer),
  }).next();
}

export const withRepair = (subject: Subject, edit: Edit): Edit => ({
  ...edit,
  make(editor, from) {
    const input = edit.make(editor, from);
    if (input === undefined || subject.accepts(input)) return input;
    const edited = subject.anatomy(input);
    const original = editor.random.chance(0.7) ? from : undefined;
    return edited.whole ? repair(subject, editor.drawer, edited, original) : undefined;
  },
});
