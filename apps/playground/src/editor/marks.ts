// What the last check found, marked in the source until the next edit.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Range } from "../protocol.js";

export interface Mark extends Range {
  readonly kind: "unreached" | "failure";
}

const TITLES = { unreached: "No test reached this arm", failure: "A property failed here" };

export const setMarks = StateEffect.define<readonly Mark[]>();

function decorate(all: readonly Mark[]): DecorationSet {
  const ranges = all
    .filter(({ start, end }) => start < end)
    .map(({ kind, start, end }) =>
      Decoration.mark({ class: `mark-${kind}`, attributes: { title: TITLES[kind] } }).range(start, end),
    );
  return Decoration.set(ranges, true);
}

export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(previous, { effects, docChanged }) {
    for (const effect of effects) if (effect.is(setMarks)) return decorate(effect.value);
    return docChanged ? Decoration.none : previous;
  },
  // Outer, so that a mark is one element however many tokens it holds.
  provide: (field) => EditorView.outerDecorations.from(field),
});
