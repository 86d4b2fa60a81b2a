import { join } from "node:path";
import { type Pool, pool } from "workerpool";
import type { Tasks } from "./worker/tasks.js";

/** The main thread can recurse about 10,000 deep. This is enough for a million. */
const STACK_MB = 400;
const HEAP_MB = 900;

/**
 * Nearly all that a test allocates dies at once, so more room for young objects saves collections. Several
 * threads get half each, which keeps two of them under 300 MB.
 */
const YOUNG_MB = 96;

/** A worker died, or ran out of memory. */
export class WorkerLost extends Error {}

type TaskTable<Table> = { readonly [Name in keyof Table]: (...args: never[]) => unknown };

/** All work on programs is done in these threads, which keeps the main one free for the terminal. */
export class Workers<Table extends TaskTable<Table> = Tasks> {
  private readonly pool: Pool;

  constructor(most = 1, script = "worker.cjs") {
    this.pool = pool(join(__dirname, script), {
      workerType: "thread",
      maxWorkers: most,
      workerThreadOpts: {
        resourceLimits: {
          stackSizeMb: STACK_MB,
          maxOldGenerationSizeMb: HEAP_MB,
          maxYoungGenerationSizeMb: most === 1 ? YOUNG_MB : YOUNG_MB / 2,
        },
      },
    });
  }

  async run<Name extends keyof Table & string>(
    name: Name,
    ...args: Parameters<Table[Name]>
  ): Promise<ReturnType<Table[Name]>> {
    try {
      return await this.pool.exec(name, args);
    } catch (error) {
      const { message } = error as Error;
      throw new WorkerLost(
        /out of memory/.test(message)
          ? "its thread ran out of memory"
          : `its thread died: ${message.split("\n")[0]}`,
      );
    }
  }

  async close(): Promise<void> {
    await this.pool.terminate(true);
  }
}

export async function withWorkers<T>(most: number, work: (workers: Workers) => Promise<T>): Promise<T> {
  const workers = new Workers(most);
  try {
    return await work(workers);
  } finally {
    await workers.close();
  }
}
