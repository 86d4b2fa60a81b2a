import { workerData } from "node:worker_threads";
import { worker } from "workerpool";
import { tuneEngine } from "./engine.js";

/** Makes this thread one of `Workers`. */
export function serve(tasks: Readonly<Record<string, (...args: never[]) => unknown>>): void {
  if (workerData?.searches) tuneEngine();
  worker(tasks);
}
