// What vitest's worker knows of itself. It is private to vitest, so any of it may be missing.
import type { RunnerTask } from "vitest";

/** vitest 3 keeps these for each pool. */
interface PoolOptions {
  readonly isolate?: boolean;
  readonly singleFork?: boolean;
  readonly singleThread?: boolean;
}

interface WorkerState {
  readonly filepath?: string;
  /** The file, suite or test that is running. */
  readonly current?: RunnerTask;
  readonly ctx?: { readonly pool?: string };
  readonly config?: {
    readonly pool?: string;
    readonly isolate?: boolean;
    readonly poolOptions?: Readonly<Record<string, PoolOptions | undefined>>;
    readonly experimental?: { readonly viteModuleRunner?: boolean };
  };
}

export const workerState = (): WorkerState | undefined => Reflect.get(globalThis, "__vitest_worker__");

/** Whether a module that one test file has loaded may be handed to the next. */
export function sharesModules(): boolean {
  const { config, ctx } = workerState() ?? {};
  const {
    isolate = config?.isolate,
    singleFork,
    singleThread,
  } = config?.poolOptions?.[ctx?.pool ?? ""] ?? {};
  return isolate === false || singleFork === true || singleThread === true;
}

export const NEEDS_VITE =
  "pun cannot run properties or pun files with `experimental.viteModuleRunner: false`, since vitest then runs no plugin on them. Give them a project without that option.";

/** A vm pool loads every module itself, where Node's hooks cannot add probes. */
export function whyUnsupported(): string | undefined {
  const { config, ctx } = workerState() ?? {};
  const pool = [ctx?.pool, config?.pool].find((name) => name?.startsWith("vm"));
  if (pool)
    return `pun cannot run a property in the pool "${pool}". Set \`test.pool\` to "forks" or "threads".`;
  return config?.experimental?.viteModuleRunner === false ? NEEDS_VITE : undefined;
}
