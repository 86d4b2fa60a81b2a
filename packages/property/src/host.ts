// All that a property needs from the test runner that it runs in.
import type { Outcome } from "@pun-lang/node";
import type { Excerpt } from "@pun-lang/runner";
import type { StrikeKind } from "@pun-lang/typescript/values";
import type { Defaults } from "./options.js";

/** A test runner, as one of its tests sees it. */
export interface Host {
  /** This is the same object when the runner tries a failed test again. */
  readonly test: object;
  /** The absolute path of the test's file. */
  readonly file: string;
  readonly title: string;
  /** The title, after those of the suites around it. Failures are remembered under it. */
  readonly fullTitle: string;
  /** The folder that holds the store of failures. */
  readonly root: string;
  /** The folder in which the runner was started. Reports give paths from there. */
  readonly cwd: string;
  /** The options that the project gives all its properties. */
  readonly defaults: Defaults;
  readonly timeLimit: TimeLimit;
  /** It is aborted when the user cancels the run. */
  readonly signal: Pick<AbortSignal, "aborted">;
  /** The words of a command that runs this test alone. `patternFor` gives a regular expression for a title. */
  command(file: string, patternFor: (title: string) => string): readonly string[];
  /** Has a function called when the test ends. If that gives an error, and the test has none, the test fails with it. */
  onEnd?(callback: () => Error | undefined): void;
  /** Gives the function that ends the muting. This is for a runner whose `console` has no streams of Node's. */
  muteConsole?(): () => void;
  /** Whether a file is the runner's own or pun's. Reports point past such frames, to the user's code. */
  isTool(file: string): boolean;
  /** A runner without such state leaves this out. */
  readonly assertions?: Assertions;
  /** A runner whose main process reports a lost worker gives a folder for `takeNotes`, and this test's key in it. */
  readonly running?: { readonly folder: string; readonly key: string };
  /** Hands the result to the runner's reporters. */
  record(result: PropertyRecord): void;
  warn(message: string): void;
  /** Ends the test as skipped. A runner that cannot do that warns instead. */
  skip(reason: string): void;
}

export interface TimeLimit {
  /** How long the runner lets a test take, which may be for ever. */
  readonly ms: number;
  /** The name of the setting that says so. */
  readonly setting: string;
  /** If the runner is timing this test, this gives what is left of a limit. Otherwise the limit only sets the scale. */
  left?(ms: number): number;
}

export interface DrawRecord extends Partial<Pick<Excerpt, "file" | "line" | "column">> {
  /** This is `int`, `float`, `pick` or `from`. */
  readonly method: string;
  /** This is JavaScript. */
  readonly value: string;
}

/** A fault that `unreliable` made. Its place is that of the call. */
export interface FaultRecord extends Partial<Pick<Excerpt, "file" | "line" | "column">> {
  readonly kind: StrikeKind;
  /** This is JavaScript. */
  readonly call: string;
  /** The input's first call of an unreliable dependency has 1. */
  readonly ordinal: number;
  /** This is the report's line. */
  readonly text: string;
}

export type PropertyRecord = Outcome & {
  readonly seed: number;
  readonly draws: readonly DrawRecord[] | undefined;
  /** These statements make the calls that `apply` made in the failing test. */
  readonly script: string | undefined;
  readonly faults: readonly FaultRecord[] | undefined;
  /** For each label of `sometimes`, this many tests made it true. */
  readonly labels: Readonly<Record<string, number>> | undefined;
};

/** What a runner's `expect` keeps for a whole test, and a property needs afresh for each input. */
export interface Assertions {
  /** The body has made this many since `begin`. */
  readonly count: number;
  /** This is called before each call of the body. */
  begin(): void;
  /** Takes the promises of assertions that the body did not await. */
  takeUnawaited(): readonly Promise<unknown>[];
  /** Takes the first assertion that failed without throwing. */
  takeSoftError(): unknown;
  /** Gives an error if the body promised a number of assertions, and made another. */
  countError(): unknown;
  /** This is called once, after the last call. */
  end(): void;
}
