import { randomInt } from "node:crypto";
import { basename } from "node:path";
import type { Worker } from "node:worker_threads";
import type { CheckOptions } from "@pun-lang/runner";
import {
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  Range,
  type TextDocuments,
  type WorkDoneProgressReporter,
} from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { startThread } from "../thread.js";
import { pathOf } from "../uri.js";
import type { Job, News } from "./worker.js";

/** Saving a file checks all that import it, which must not take every core. */
const MOST_AT_ONCE = 2;

/** Hears each finding, and then nothing if the check comes to its end. */
type Found = (finding?: Diagnostic) => void;

interface Run {
  readonly worker: Worker;
  progress?: WorkDoneProgressReporter;
}

/** Each check has a thread of its own, so it is cancelled by ending the thread, whatever that is doing. */
export class PropertyChecks {
  /** One seed serves until the server ends, so that a counterexample goes only when its cause does. */
  options: CheckOptions = { seed: randomInt(1_000_000) };
  runsJavaScript = false;
  private readonly waiting = new Map<string, Found>();
  private readonly running = new Map<string, Run>();

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
  ) {}

  /** Does nothing if the document is being checked already. `found` hears nothing after `cancel`. */
  start(uri: string, found: Found): void {
    if (!this.running.has(uri)) this.waiting.set(uri, found);
    this.fill();
  }

  cancel(uri: string): void {
    this.waiting.delete(uri);
    this.end(uri, "Cancelled the check of");
  }

  private fill(): void {
    for (const [uri, found] of this.waiting) {
      if (this.running.size === MOST_AT_ONCE) return;
      this.waiting.delete(uri);
      this.run(uri, found);
    }
  }

  private end(uri: string, how: string): void {
    const run = this.running.get(uri);
    if (run === undefined) return;
    this.running.delete(uri);
    void run.worker.terminate();
    run.progress?.done();
    this.connection.console.info(`${how} ${uri}`);
    this.fill();
  }

  private run(uri: string, found: Found): void {
    const texts = new Map(this.documents.all().map((document) => [document.uri, document.getText()]));
    const live = (): boolean => this.running.get(uri) === run;
    let range = Range.create(0, 0, 0, 0);
    const lost = (cause: string): void => {
      if (!live()) return;
      found({
        range,
        severity: DiagnosticSeverity.Warning,
        source: "pun check",
        message: `The check could not finish: ${cause}`,
      });
      this.end(uri, "Lost the check of");
    };
    const run: Run = {
      worker: startThread("properties", lost, {
        uri,
        texts,
        options: this.options,
        runsJavaScript: this.runsJavaScript,
      } satisfies Job),
    };
    this.running.set(uri, run);
    this.connection.console.info(`Started the check of ${uri}`);
    run.worker.on("message", (news: News) => {
      if (!live()) return;
      if (news.kind === "finding") found(news.finding);
      else if (news.kind === "done") {
        found();
        this.end(uri, "Finished the check of");
      } else {
        range = news.range;
        run.progress?.report(news.percentage, news.name);
      }
    });
    this.connection.window.createWorkDoneProgress().then(
      (progress) => {
        progress.begin(`Checking ${basename(pathOf(uri) ?? uri)}`, 0);
        if (live()) run.progress = progress;
        else progress.done();
      },
      ({ message }: Error) => this.connection.console.warn(`The editor shows no progress: ${message}`),
    );
  }
}
