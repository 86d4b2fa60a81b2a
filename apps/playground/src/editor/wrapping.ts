// Wraps long lines, and hangs the later rows of each further in than its first, since indentation has meaning.
import { countColumn, type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";

const HANG = 2;

function hangingRows({ state, viewport }: EditorView): DecorationSet {
  const lines = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(at);
    const indent = countColumn(text, state.tabSize, text.search(/[^ \t]|$/));
    lines.add(from, from, Decoration.line({ attributes: { style: `--hang: ${indent + HANG}ch` } }));
    at = to + 1;
  }
  return lines.finish();
}

// A plugin, because decorations that are computed from the viewport may not be given directly.
export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define((view) => ({ view }), { decorations: ({ view }) => hangingRows(view) }),
];
