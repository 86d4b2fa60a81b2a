import type { Answer, Question } from "../protocol.js";
import { spawn } from "./spawn.js";

/** A worker that has spent this long on one text is not worth waiting for once there is a newer one. */
const PATIENCE_MS = 3000;

/** Parses, checks types and formats off the page's thread. */
export class Analyser {
  private worker: Worker | undefined;
  /** The worker answers in the order that it is asked. */
  private waiting: ((answer: Answer | undefined) => void)[] = [];
  private busySince = 0;

  /** Gives nothing if the worker failed, or was given up on for a later question. */
  ask(question: Question): Promise<Answer | undefined> {
    if (this.waiting.length > 0 && performance.now() - this.busySince > PATIENCE_MS) this.abandon();
    if (this.waiting.length === 0) this.busySince = performance.now();
    this.worker ??= this.start();
    this.worker.postMessage(question);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private start(): Worker {
    const worker = spawn();
    worker.onmessage = ({ data }: MessageEvent<Answer>): void => {
      this.busySince = performance.now();
      this.waiting.shift()?.(data);
    };
    worker.onerror = (): void => this.abandon();
    return worker;
  }

  private abandon(): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const resolve of this.waiting.splice(0)) resolve(undefined);
  }
}
