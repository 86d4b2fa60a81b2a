// What the plugin, in vitest's main process, hands to the properties of a file, in vitest's worker.
import type { Refusal, Schema } from "@pun-lang/typescript/schema";
import type { Options } from "./api.js";

export interface FileContext {
  /** The folder that holds the store. */
  readonly root: string;
  /** Where vitest was started. A replay command is to be run there. */
  readonly cwd: string;
  /** Those that select this configuration and project. */
  readonly flags: readonly string[];
  readonly options: Options;
  /** In milliseconds. 0 means none. */
  readonly testTimeout: number;
  /** The folder in which a property leaves a note while it runs. */
  readonly running: string;
  /** For each call of `property`, in order. */
  readonly types: readonly (Schema | Refusal)[];
}

/** The function that the plugin adds to such a file. It gives the module `vitest`, and the context as JSON. */
export const CONTEXT = "__pun_context__";

/** The method that the plugin calls on `property`, with that function and the number of the call. */
export const TYPED = "__pun_typed__";

export const IMPORTS_PROPERTY = /["'](?:pun-lang|@pun-lang\/cli)\/test["']/;
