import { RangeSetBuilder } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { highlight } from "@pun-lang/syntax";
import { FILE } from "../protocol.js";

/** How far back to look for the start of a very long line. */
const MOST_CONTEXT = 2000;

/** No token spans lines, so only those in view are read, and a long program costs no more than a short one. */
function coloursIn({ state, visibleRanges }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  let covered = 0;
  for (const { from, to } of visibleRanges) {
    const start = Math.max(covered, state.doc.lineAt(from).from, from - MOST_CONTEXT);
    for (const { span, kind } of highlight({ name: FILE, text: state.sliceDoc(start, to) })) {
      if (kind === "name" || span.start === span.end) continue;
      builder.add(start + span.start, start + span.end, Decoration.mark({ class: `token-${kind}` }));
    }
    covered = to;
  }
  return builder.finish();
}

class Colours {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = coloursIn(view);
  }

  update({ docChanged, viewportChanged, view }: ViewUpdate): void {
    if (docChanged || viewportChanged) this.decorations = coloursIn(view);
  }
}

export const colours = ViewPlugin.fromClass(Colours, { decorations: ({ decorations }) => decorations });
