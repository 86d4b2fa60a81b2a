import { type Pool, pool } from "workerpool";
import { causeOfLoss, limitsFor } from "./limits.js";
import { Processes } from "./processes.js";

/** A worker died, or ran out of memory. */
export class WorkerLost extends Error {}

type TaskTable<Table> = { readonly [Name in keyof Table]: (...args: never[]) => unknown };

export interface WorkerOptions {
  /** Whether to suit V8 to the search. That holds for the whole process. */
  readonly searches?: boolean;
}

/** All work on programs is done in these threads, which keeps the main one free for the terminal. */
export class Workers<Table extends TaskTable<Table>> {
  private readonly pool: Pool;
  private readonly processes = new Processes();

  /** `script` is the path of a module that gives the table of tasks to `serve`. */
  constructor(script: string, most = 1, { searches = false }: WorkerOptions = {}) {
    this.pool = pool(script, {
      workerType: "thread",
      maxWorkers: most,
      workerThreadOpts: { resourceLimits: limitsFor(most), workerData: { searches } },
    });
  }

  async run<Name extends keyof Table & string>(
    name: Name,
    ...args: Parameters<Table[Name]>
  ): Promise<Awaited<ReturnType<Table[Name]>>> {
    try {
      return await this.pool.exec(name, args);
    } catch (error) {
      throw new WorkerLost(causeOfLoss(error as Error));
    }
  }

  /** The tasks that are still running are lost. */
  async close(): Promise<void> {
    // A task would take the end of its process for a crash of the code under test.
    if (this.pool.stats().busyWorkers === 0) await this.processes.collect();
    const terminated = this.pool.terminate(true);
    this.processes.close();
    await terminated;
  }
}
