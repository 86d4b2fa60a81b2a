// Under a tight invariant, almost every plain cut is rejected, so narrowing mends it.
import { Drawer } from "../draw/drawer.js";
import { Editor } from "../edit/editor.js";
import { repair } from "../edit/holes.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Input } from "../input/measure.js";
import { Random } from "../input/random.js";
import type { Subject } from "../subject/subject.js";

const EFFORT = 2_000_000;

/** Cuts each part out in turn, and changes as few scalars as it must to restore the precondition. */
export function* mendedCuts(subject: Subject, from: Anatomy): Generator<Input> {
  const editor = new Editor(subject, new Drawer(subject, new Random("")), { donor: () => undefined });
  const end = subject.work + EFFORT;
  for (const outer of subject.guarded ? from.parts : []) {
    for (const inner of from.children(outer)) {
      if (subject.work > end) return;
      const mended = repair(editor, subject.anatomy(from.with(outer, inner.value)));
      if (mended) yield mended;
    }
  }
}
