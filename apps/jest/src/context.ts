// What `pun(config)`, in jest's main process, hands to each test file.
import type { Options } from "./api.js";

/** It travels among the configuration's `globals`, under this key. */
export const CONTEXT = "__punContext";

export interface Context {
  readonly options: Options;
  /** The module that the project had as its `runtime`, if any. */
  readonly runtime: string | undefined;
}

/** jest makes a key for its caches from the configuration, so what differs from run to run is in this variable. */
export const RUN_VARIABLE = "PUN_JEST_RUN";

export interface Run {
  /** Where jest was started. A replay command is to be run there. */
  readonly cwd: string;
  /** Those that select this configuration. */
  readonly flags: readonly string[];
  /** A property keeps a note in this folder while it runs. */
  readonly running: string;
}
