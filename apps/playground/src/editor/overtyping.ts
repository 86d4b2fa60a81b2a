// CodeMirror lets the browser make an edit, and reads it back. When text replaces a selection that holds thousands of
// coloured tokens, Chromium takes minutes and gigabytes over that. So a long selection is replaced here.
import { EditorView } from "@codemirror/view";

/** A shorter selection is left to the browser, since input methods and spelling tools rely on that. */
const LONG = 200;

function replaceIfLong(view: EditorView, text: string): boolean {
  const { from, to } = view.state.selection.main;
  if (to - from < LONG) return false;
  view.dispatch(view.state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

export const overtyping = EditorView.domEventHandlers({
  beforeinput: ({ inputType, data }, view) =>
    inputType === "insertText" && data !== null && replaceIfLong(view, data),
  // A composition cannot be cancelled, so it starts where the selection was.
  compositionstart: (_, view) => void replaceIfLong(view, ""),
});
