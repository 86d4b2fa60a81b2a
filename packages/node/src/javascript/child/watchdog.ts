// A thread that ends this process when the code in it cannot be stopped, or when pun has gone.
import { Worker } from "node:worker_threads";
import { HEAP_MB, LAST_WORDS } from "../protocol.js";

const TICK_MS = 100;

/** The time that pun spends on compiling files is not the code's, up to this much for a process. */
const LOADER_SECONDS = 120;

/** It counts its own ticks and not the clock, so a machine that slept has lost no time. */
const SCRIPT = `
const { writeSync } = require("node:fs");
const { ticksLeft, activity, parent, lastWords, heap } = require("node:worker_threads").workerData;
const sleep = new Int32Array(new SharedArrayBuffer(4));
for (let excused = 0; ; ) {
  Atomics.wait(sleep, 0, 0, ${TICK_MS});
  const left = Atomics.load(ticksLeft, 0);
  const isLoading = Atomics.load(activity, 0) + Atomics.exchange(activity, 1, 0) > 0;
  const counts = !isLoading || ++excused > ${(LOADER_SECONDS * 1000) / TICK_MS};
  const isLate = left > 0 && counts && Atomics.compareExchange(ticksLeft, 0, left, left - 1) === 1;
  // Buffers lie outside the heap, and a heap that is nearly full is slow to fail.
  const isFull = left > 0 && process.memoryUsage.rss() > (isLate ? 0.9 : 4) * heap;
  if (isLate || isFull) writeSync(2, isFull ? lastWords.memory : lastWords.time);
  if (isLate || isFull || process.ppid !== parent) process.kill(-process.pid, "SIGKILL");
}`;

const ticksLeft = new Int32Array(new SharedArrayBuffer(4));
export const activity = new Int32Array(new SharedArrayBuffer(8));

export function startWatchdog(): void {
  const workerData = {
    ticksLeft,
    activity,
    parent: process.ppid,
    lastWords: LAST_WORDS,
    heap: HEAP_MB * 2 ** 20,
  };
  new Worker(SCRIPT, { eval: true, workerData, execArgv: [], stdout: true, stderr: true }).unref();
}

/** With no seconds, there is no limit. */
export const allow = (seconds: number): void => void Atomics.store(ticksLeft, 0, (seconds * 1000) / TICK_MS);
