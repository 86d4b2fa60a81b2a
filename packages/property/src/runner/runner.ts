// A runner's set-up leaves a `Runner` in a hidden global, where `pun-lang/test` finds it. The set-up runs for every test
// file, so this entry holds nothing that is slow to load.
import type { CallFrame } from "@pun-lang/node/background";
import type { PropertyCall } from "@pun-lang/typescript/checker";
import type { Host } from "../host.js";

export type Mode = "run" | "skip" | "only";

export interface Runner {
  /** This is called when `pun-lang/test` is imported. A runner that loads the engine itself gives that. */
  load(): unknown;
  /** Declares a test that the runner will not time. A runner that has only `check` leaves this out. */
  declare?(mode: Mode, title: string, run: () => Promise<void>, place: CallFrame | undefined): void;
  /** Gives the host for the test that is running. `caller` is the file that called `check` or `property`. */
  presentHost(caller: string): Host;
  /** Gives the calls in a file, if the runner has a quicker way to them than a type reader of this thread's own. */
  callsIn?(file: string): readonly PropertyCall[] | Promise<readonly PropertyCall[]> | undefined;
  /** This says why no property can run, if none can. */
  readonly refusal?: string | undefined;
}

export const RUNNER = Symbol.for("pun.runner");

export function installRunner(runner: Runner, realm: object = globalThis): void {
  Object.defineProperty(realm, RUNNER, { value: runner, configurable: true });
}

export const IMPORTS_PUN = /["'](?:pun-lang|@pun-lang\/cli)\/test["']/;

/** A project may pass `property` on from a module of its own. */
const IMPORTS_BY_NAME = /\bimport\s*\{[^}]*\bproperty\b/;
const CALLS_BY_NAME = /(?<![@.\w$])property(?:\.skip|\.only)?\s*[(<]/;

/** Any other file gets no probes and starts no type checker, unless a module that it imports turns out to need them. */
export const mayHaveProperties = (text: string): boolean =>
  IMPORTS_PUN.test(text) || (IMPORTS_BY_NAME.test(text) && CALLS_BY_NAME.test(text));
