// What the two ends of a channel say to each other.
import type { Branch, StackFrame, Words, WordsMet } from "@pun-lang/interpreter/internal";
import type { TypeTable, WireType } from "./type-table.js";

/** A call that takes longer has diverged. Code that is instrumented is stopped by its steps long before. */
export const CALL_SECONDS = 3;
export const LOAD_SECONDS = 20;
export const HEAP_MB = 512;

/** Stopping code half way costs a process, so it may go this far past its steps. Tables that are built on first use need that. */
export const GRACE_STEPS = 5_000_000;

/** The process's ends of the channel, and of a file in which it lists the user's own paths that it has looked at. */
export const DESCRIPTORS = { socket: 3, paths: 4 } as const;

/** What the watchdog leaves in the process's output before it ends the process. */
export const LAST_WORDS = { time: "\0pun: out of time\0", memory: "\0pun: out of memory\0" } as const;

export const USE_VITEST =
  'To test code that needs vitest or vite, write the property in TypeScript, with `property` from "pun-lang/test".';

/** What earlier attempts have shown about how to load a program's imports. */
export interface Advice {
  /** Whether TypeScript stays an ES module where its `tsconfig.json` would make it CommonJS. */
  readonly keepsModules: boolean;
  /** The paths of ES modules that are required, and whose own imports would pass no hooks. */
  readonly linkFirst: readonly string[];
}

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

/** The other spelling under which an export is looked for. */
export const camelCase = (name: string): string =>
  name.replace(/-(.)/gu, (_, letter: string) => letter.toUpperCase());

/** A frame without a request is a call. Its numbers are the import's index, the steps, the flags, the test, and then the arguments. */
export type Request =
  | {
      readonly kind: "load";
      readonly imports: readonly Import[];
      readonly types: TypeTable;
      readonly advice: Advice;
    }
  | { readonly kind: "settle"; readonly seconds: number }
  | { readonly kind: "survey" };

export const CALL_HEADER = 4;
export const FLAGS = { coverage: 1, words: 2, print: 4, alone: 8, timed: 16 } as const;

/** Why an import cannot be used. */
export interface ImportFailure {
  readonly index: number;
  readonly of: "module" | "export";
  readonly title: string;
  readonly hint?: string | undefined;
  readonly stack?: readonly StackFrame[];
}

export interface LoadReply {
  readonly problems: readonly ImportFailure[];
  readonly literals: Words;
  /** Set if another attempt may do better. */
  readonly advice?: Advice | undefined;
}

/** Sent while the modules load, in case the process ends before its reply. An empty frame answers it. */
export interface Progress {
  readonly loading: number;
}

export interface SurveyReply {
  readonly unreached: readonly Branch[];
  readonly uninstrumented: readonly string[];
}

export interface Trouble {
  readonly kind: "threw" | "overflowed" | "misfit" | "exited" | "unsettled" | "steps" | "needs vitest";
  /** Of what was thrown, such as `TypeError`. */
  readonly name?: string | undefined;
  readonly message: string;
  readonly stack: readonly StackFrame[];
  /** Its `cause` and the errors that it gathers, as lines. */
  readonly inner?: readonly string[];
  readonly caller?: string | undefined;
  /** For an error that nothing caught, the test whose work threw it. */
  readonly origin?: number;
}

/**
 * A call's reply has as its numbers the steps, the number of branches, that of comparisons, and whether it started
 * async work. Then come each branch's key and count, each comparison's key and sides, and the result, if it has one.
 */
export interface CallReply {
  readonly trouble?: Trouble | undefined;
  readonly words?: WordsMet | undefined;
  /** If the call was timed, how long the export itself took. */
  readonly ms?: number | undefined;
}

export const REPLY_HEADER = 4;

export type Reply = LoadReply | Progress | SurveyReply | CallReply;
