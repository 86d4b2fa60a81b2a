// The parts of jest that pun uses, as versions 29 and 30 have them in common.
import type { Context as VmContext } from "node:vm";
import type { SnapshotState } from "@pun-lang/property/runner";

export interface ProjectConfig {
  readonly rootDir: string;
  readonly displayName?: { readonly name: string };
  readonly globals: Readonly<Record<string, unknown>>;
  readonly testRunner: string;
}

export interface GlobalConfig {
  readonly watch: boolean;
  readonly watchAll: boolean;
}

export interface Block {
  readonly name: string;
  readonly parent?: Block;
  readonly children: readonly (Block | Test)[];
}

export interface Test {
  readonly name: string;
  readonly parent: Block;
  readonly timeout?: number;
  readonly errors: unknown[];
  concurrent: boolean;
}

export interface Event {
  readonly name: string;
  readonly test?: Test;
  /** The event `setup` has these, even if the project turns `injectGlobals` off. */
  readonly runtimeGlobals?: Globals;
}

export interface State {
  readonly rootDescribeBlock: Block;
  readonly testTimeout: number;
}

export interface Environment {
  readonly global: typeof globalThis;
  getVmContext(): VmContext | null;
  handleTestEvent?(event: Event, state: State): unknown;
}

export interface ExpectState {
  assertionCalls: number;
  expectedAssertionsNumber: number | null;
  expectedAssertionsNumberError?: Error;
  isExpectingAssertions: boolean;
  isExpectingAssertionsError?: Error;
  suppressedErrors: Error[];
  readonly snapshotState: SnapshotState & { unmatched: number; matched: number };
}

export type Declare = (title: string, run: () => Promise<void>, timeout: number) => void;

export interface Globals {
  readonly test: Declare & { readonly skip: Declare; readonly only: Declare };
  readonly expect: { getState(): ExpectState };
}

export interface Runtime {
  teardown(): void;
}
