import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, linter, lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { PlainDiagnostic, Range } from "../protocol.js";
import { colours } from "./colours.js";
import { type Mark, marks, setMarks } from "./marks.js";
import { overtyping } from "./overtyping.js";
import { wrapping } from "./wrapping.js";

export interface EditorHost {
  problemsIn(text: string): Promise<readonly PlainDiagnostic[]>;
  edited(): void;
}

const diagnosticOf = ({ start, end, severity, title, notes }: PlainDiagnostic): Diagnostic => ({
  from: start,
  to: end,
  severity,
  message: [title, ...notes].join("\n"),
});

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: HTMLElement, host: EditorHost) {
    const lint = async ({ state }: EditorView): Promise<Diagnostic[]> =>
      (await host.problemsIn(state.doc.toString())).map(diagnosticOf);
    this.extensions = [
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars({ addSpecialChars: /[\u202A-\u202C\u2068]/ }),
      history(),
      bracketMatching(),
      colours,
      marks,
      linter(lint, { delay: 200 }),
      // Tab is left unbound, so that it always moves focus on.
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorState.languageData.of(() => [{ commentTokens: { line: "//" } }]),
      wrapping,
      overtyping,
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && host.edited()),
    ];
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts a new history too, so that undo cannot put one program's text in another's draft. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.view.scrollDOM.scrollTop = 0;
  }

  /** An edit, which can be undone. The cursor keeps its line. */
  replace(text: string): void {
    const { doc, selection } = this.view.state;
    const next = this.view.state.toText(text);
    const line = next.line(Math.min(next.lines, doc.lineAt(selection.main.head).number));
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert: next },
      selection: { anchor: line.from },
    });
  }

  mark(all: readonly Mark[]): void {
    this.view.dispatch({ effects: setMarks.of(all) });
  }

  reveal({ start, end }: Range): void {
    this.view.dispatch({
      selection: { anchor: start, head: end },
      effects: EditorView.scrollIntoView(start, { y: "center" }),
    });
    this.view.focus();
  }
}
