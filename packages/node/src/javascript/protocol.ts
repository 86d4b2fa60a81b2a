// What the two ends of a channel say to each other.
import type { Branch, StackFrame, Words } from "@pun-lang/interpreter/internal";
import type { TypeTable, WireType } from "./type-table.js";

/** A call that takes longer has diverged. Code that is instrumented is stopped by its steps long before. */
export const CALL_SECONDS = 3;
export const LOAD_SECONDS = 20;
export const HEAP_MB = 512;

/** What the watchdog leaves in the process's output before it ends the process. */
export const LAST_WORDS = { time: "\0pun: out of time\0", memory: "\0pun: out of memory\0" } as const;

export interface Import {
  /** As written. */
  readonly path: string;
  /** The real path of the pun file. */
  readonly importer: string;
  readonly exported: string;
  readonly parameters: readonly WireType[] | undefined;
  /** Inside the `Try`, if it has one. */
  readonly result: WireType;
}

/** A frame without a request is a call. Its numbers are the import's index, the steps, the flags, and then the arguments. */
export type Request =
  | { readonly kind: "load"; readonly imports: readonly Import[]; readonly types: TypeTable }
  | { readonly kind: "reset" }
  | { readonly kind: "survey" };

export const CALL_HEADER = 3;
export const FLAGS = { coverage: 1, words: 2, print: 4 } as const;

/** Why an import cannot be used. */
export interface Problem {
  readonly index: number;
  readonly of: "module" | "export";
  readonly title: string;
  readonly hint?: string | undefined;
  readonly stack?: readonly StackFrame[];
}

export interface LoadReply {
  readonly problems: readonly Problem[];
  readonly literals: Words;
  /** The user's own files that were read or looked for. */
  readonly paths: readonly string[];
}

/** Sent while the modules first load, in case the process ends before its reply. An empty frame answers it. */
export type Progress = { readonly loading: number } | { readonly reading: string };

export interface SurveyReply {
  readonly unreached: readonly Branch[];
  readonly uninstrumented: readonly string[];
}

export interface Trouble {
  readonly kind: "threw" | "overflowed" | "misfit" | "exited" | "unsettled" | "steps";
  /** Of what was thrown, such as `TypeError`. */
  readonly name?: string | undefined;
  readonly message: string;
  readonly stack: readonly StackFrame[];
}

/**
 * A call's reply has as its numbers the steps, the number of branches and that of comparisons. Then come each
 * branch's key and count, each comparison's key and sides, and the result, unless there was trouble.
 */
export interface CallReply {
  readonly trouble?: Trouble;
  readonly words?: Words & { readonly pairs: readonly (readonly [string, string])[] };
}

export const REPLY_HEADER = 3;

export type Reply = LoadReply | Progress | SurveyReply | CallReply;
