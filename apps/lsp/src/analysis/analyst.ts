import type { Worker } from "node:worker_threads";
import type { TextDocuments } from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { startThread } from "../thread.js";
import type { Answer, Question, Questions } from "./worker.js";

type Rest<Name extends keyof Questions> =
  Parameters<Questions[Name]> extends [unknown, ...infer Args] ? Args : never;

interface Waiting extends Omit<Question, "changes"> {
  settle(answer: Answer): void;
}

/** A new thread is slow at first, so work on an outdated text is only given up after this long. */
const PATIENCE_MS = 2000;

/** A thread that is nearly out of memory can collect garbage for many minutes before it dies. */
const LIMIT_MS = 60_000;

/** Puts questions to the analysis thread, one at a time, so that its death fails only the one that caused it. */
export class Analyst {
  private readonly queue: Waiting[] = [];
  /** The texts that the thread has. */
  private sent = new Map<string, string>();
  private worker: Worker | undefined = this.start();
  private watchdog: NodeJS.Timeout | undefined;
  /** The documents that cost a thread. Only a new report tries one again, or each hover would cost another. */
  private readonly fatal = new Set<string>();

  constructor(private readonly documents: TextDocuments<TextDocument>) {}

  /** The answer is null for a document that is not open. */
  ask<Name extends keyof Questions>(
    name: Name,
    uri: string,
    ...args: Rest<Name>
  ): Promise<ReturnType<Questions[Name]> | null> {
    return new Promise((resolve, reject) => {
      const settle = (answer: Answer): void =>
        "problem" in answer
          ? reject(new Error(answer.problem))
          : resolve(answer.value as ReturnType<Questions[Name]>);
      if (this.queue.push({ name, uri, args, settle }) === 1) this.send();
    });
  }

  async stop(): Promise<void> {
    for (const { settle } of this.queue.splice(0)) settle({ value: null });
    await this.dismiss();
  }

  private start(): Worker {
    this.sent = new Map();
    const worker = startThread("analysis", (problem) => {
      if (this.worker === worker) this.lost(problem);
    });
    return worker.on("message", (answer: Answer) => {
      if (this.worker === worker) this.answered(answer);
    });
  }

  private async dismiss(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    clearInterval(this.watchdog);
    await worker?.terminate();
  }

  private lost(problem: string): void {
    void this.dismiss();
    if (this.queue.length > 0) this.fatal.add(this.queue[0].uri);
    this.answered({ problem });
  }

  private answered(answer: Answer): void {
    clearInterval(this.watchdog);
    this.queue.shift()?.settle(answer);
    if (this.queue.length > 0) this.send();
  }

  private watch(uri: string): void {
    let waited = 0;
    this.watchdog = setInterval(() => {
      waited += PATIENCE_MS;
      if (this.documents.get(uri)?.getText() !== this.sent.get(uri)) {
        void this.dismiss();
        this.send();
      } else if (waited >= LIMIT_MS) this.lost(`it takes more than ${LIMIT_MS / 1000} seconds`);
    }, PATIENCE_MS);
  }

  private send(): void {
    const { name, uri, args } = this.queue[0];
    if (name === "report") this.fatal.delete(uri);
    if (this.fatal.has(uri)) {
      this.answered({ value: null });
      return;
    }
    this.worker ??= this.start();
    this.watch(uri);
    const texts = new Map(this.documents.all().map((document) => [document.uri, document.getText()]));
    const changed = [...new Set([...this.sent.keys(), ...texts.keys()])].filter(
      (one) => texts.get(one) !== this.sent.get(one),
    );
    this.sent = texts;
    this.worker.postMessage({
      name,
      uri,
      args,
      changes: new Map(changed.map((one) => [one, texts.get(one)])),
    } satisfies Question);
  }
}
