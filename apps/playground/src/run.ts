import type { Editor } from "./editor/editor.js";
import type { Shared } from "./programs/link.js";
import type { CheckEvent } from "./protocol.js";
import { Report } from "./results/report.js";
import { startCheck } from "./threads/sandbox.js";

/** One check of a program, from its start until it ends or is stopped. */
export class Run {
  private readonly report: Report;
  private endWorker: () => void;
  /** The index of the property that is being checked. */
  private checking: number | undefined;

  constructor(
    private readonly program: Shared,
    private readonly editor: Editor,
    private readonly ended: () => void,
  ) {
    this.report = new Report(program.seed, (range) => editor.reveal(range));
    editor.mark([]);
    this.endWorker = this.startAt(0);
  }

  /** Keeps the results so far, and marks them in the source if that is still what was checked. */
  stop(): void {
    this.finish(true);
  }

  private startAt(from: number): () => void {
    const { text, seed } = this.program;
    return startCheck({ kind: "check", text, seed, from }, (event) => this.hear(event));
  }

  private hear(event: CheckEvent): void {
    switch (event.kind) {
      case "rejected":
        this.report.rejected(event.problems);
        this.end();
        break;
      case "planned":
        this.report.planned(event.properties, event.tests, event.warnings);
        break;
      case "progress":
        this.checking = event.index;
        this.report.progress(event.index, event.tests);
        break;
      case "result":
        this.checking = undefined;
        this.report.result(event.index, event.result);
        break;
      case "crashed":
        this.recover(event.message);
        break;
      case "done":
        this.finish(false);
        break;
    }
  }

  /** One property's crash does not cost the results of those after it. */
  private recover(message: string): void {
    const { checking } = this;
    this.checking = undefined;
    if (checking === undefined) {
      this.finish(true);
      this.report.broke(message);
      return;
    }
    this.report.crashed(checking, message);
    this.endWorker();
    this.endWorker = this.startAt(checking + 1);
  }

  private finish(stopped: boolean): void {
    const marks = this.report.finish(stopped);
    if (this.editor.text === this.program.text) this.editor.mark(marks);
    this.end();
  }

  private end(): void {
    this.endWorker();
    this.ended();
  }
}
