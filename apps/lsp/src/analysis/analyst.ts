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

/** Puts questions to the analysis thread, one at a time, so that its death fails only the one that caused it. */
export class Analyst {
  private readonly queue: Waiting[] = [];
  /** The texts that the thread has. */
  private sent = new Map<string, string>();
  private worker: Worker | undefined = this.start();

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
    const { worker } = this;
    this.worker = undefined;
    worker?.removeAllListeners("message");
    for (const { settle } of this.queue.splice(0)) settle({ value: null });
    await worker?.terminate();
  }

  private start(): Worker {
    this.sent = new Map();
    return startThread("analysis", (problem) => {
      this.worker = undefined;
      this.answered({ problem });
    }).on("message", (answer: Answer) => this.answered(answer));
  }

  private answered(answer: Answer): void {
    this.queue.shift()?.settle(answer);
    if (this.queue.length > 0) this.send();
  }

  private send(): void {
    this.worker ??= this.start();
    const { name, uri, args } = this.queue[0];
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
