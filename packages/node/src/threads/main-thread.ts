// Starting a worker costs as much as all the rest of a brief command. So such a command tries its tasks here first, and
// leaves them to a worker at the first sign that this thread could give another result, or keep Ctrl-C waiting.
import { createRequire } from "node:module";
import { getHeapStatistics } from "node:v8";
import { type Context, createContext, runInContext } from "node:vm";
import { HEAP_MB } from "./limits.js";
import type { Tasks } from "./serve.js";

/** For one task. It is also too short to fill a heap as large as a worker's, which here would end the process. */
const MOST_MS = 500;

/**
 * This thread's stack is shallow. The compiler and the interpreter turn an overflow into a result, and know one by
 * `instanceof RangeError`. While the work runs, that question throws the error on.
 */
function withoutSurvivingOverflow<T>(work: () => T): T {
  const throwOn = (error: unknown): never => {
    throw error;
  };
  Object.defineProperty(RangeError, Symbol.hasInstance, { value: throwOn, configurable: true });
  try {
    return work();
  } finally {
    Reflect.deleteProperty(RangeError, Symbol.hasInstance);
  }
}

export class MainThread {
  private readonly tasks: Tasks;
  private readonly context: Context = createContext();
  private isUsable = getHeapStatistics().heap_size_limit >= HEAP_MB * 2 ** 20;

  /** `script` is as for `Workers`. */
  constructor(script: string) {
    this.tasks = createRequire(script)(script).tasks;
  }

  /** Nothing if a worker must do it. A task that was stopped may have left its module in any state, so none follows it. */
  async attempt(name: string, args: readonly unknown[]): Promise<{ readonly result: unknown } | undefined> {
    // Signals and timers get their turn between tasks.
    if (this.isUsable) await new Promise((resolve) => setImmediate(resolve));
    if (!this.isUsable) return undefined;
    this.context.task = (): unknown => this.tasks[name](...(args as never[]));
    try {
      const result = withoutSurvivingOverflow(() =>
        runInContext("task()", this.context, { timeout: MOST_MS }),
      );
      // As from a worker, so that it shares nothing with later tasks.
      return { result: structuredClone(result) };
    } catch {
      this.isUsable = false;
      return undefined;
    }
  }
}
