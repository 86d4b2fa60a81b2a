// Edits that open holes in an input, for narrowing to fill.
import type { Value } from "@pun-lang/interpreter";
import type { Anatomy, Part } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { atRandom } from "../narrow/choose.js";
import { Narrowing, type Task } from "../narrow/narrow.js";
import type { Editor } from "./editor.js";

/** A loose part keeps its value unless the aim needs another. Only scalars and constants can be. */
function reopen(
  { subject, drawer }: Editor,
  aim: Task["aim"],
  anatomy: Anatomy,
  isLoose: (part: Part) => boolean,
  holes: readonly Part[] = [],
): Input | undefined {
  const budget = Math.min(8, holes[0]?.size ?? 0) + drawer.random.between(1, 5);
  const open = (part: Part): number | "loose" | undefined =>
    holes.includes(part) ? budget : isLoose(part) ? "loose" : undefined;
  drawer.begin(anatomy.size, anatomy.integers);
  return new Narrowing(subject, drawer, {
    aim,
    start: { anatomy, open },
    room: holes.reduce((sum, { size }) => sum + size + 3 * budget + 6, 0),
    maxSteps: 1000 + (aim === "precondition" ? 100 : 30) * anatomy.parts.length,
    policy: atRandom(drawer),
  }).next();
}

/**
 * Mends an edited input that the precondition rejects: a stored height, a colour, the key of a new command. It keeps
 * the constructors that the edit chose, so those with a guard of their own get their turn like the others.
 */
export function repair(editor: Editor, edited: Anatomy, original?: Anatomy): Input | undefined {
  const kept = new Set<Value | undefined>(original?.parts.map(({ value }) => value));
  return reopen(editor, "precondition", edited, ({ parent }) => !kept.has(parent?.value));
}

/** Looks for a counterexample that has the input's constructors, or differs from them in one place. */
export function refuteNear(editor: Editor, from: Anatomy, differs: boolean): Input | undefined {
  const { random } = editor;
  const part = differs ? random.pick(from.parts.filter(({ shape }) => shape.usable.length > 1)) : undefined;
  return reopen(editor, "counterexample", from, () => true, part && editor.withTwins(from, part));
}
