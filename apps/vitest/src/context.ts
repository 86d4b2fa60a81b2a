// What the plugin, in vitest's main process, hands to the properties in vitest's worker.
import { createHash } from "node:crypto";
import { resolve } from "node:path";
import type { Options } from "./api.js";

/** vitest's `provide` carries a project's context under this key. */
export const CONTEXT = "pun";

export interface ProjectContext {
  /** The folder that holds the store. */
  readonly root: string;
  /** Where vitest was started. A replay command is to be run there. */
  readonly cwd: string;
  /** Those that select this configuration and project. */
  readonly flags: readonly string[];
  readonly options: Options;
  /** In milliseconds. 0 means none. */
  readonly testTimeout: number;
  /** The run's own folder. */
  readonly folder: string;
}

/** In that folder, a property keeps a note here while it runs. */
export const RUNNING = "running";

/** There, the plugin leaves the calls of each file that has properties, as JSON. */
export const callsFile = (file: string): string =>
  `${createHash("sha256").update(resolve(file)).digest("hex")}.json`;
