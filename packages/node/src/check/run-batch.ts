import type { Corpus } from "@pun-lang/runner";
import { type Batch, Checker, type CheckOptions } from "@pun-lang/runner";
import type { Program } from "@pun-lang/types";
import { javaScriptOf } from "../javascript/imported.js";
import { programOf, type Snapshot } from "../load/snapshot.js";
import { heapUsed } from "../threads/limits.js";
import { Signal } from "../threads/signal.js";

export interface BatchRequest {
  readonly snapshot: Snapshot;
  readonly name: string;
  readonly options: CheckOptions;
  readonly index: number;
  readonly inherited: readonly Corpus[];
  /** As `Date.now` counts. */
  readonly deadline: number;
  /** The inputs that earlier runs kept are run again only until then. */
  readonly replayDeadline: number;
  readonly signal: Signal["cells"];
}

const checkers = new WeakMap<Program, Checker>();
let current = { signal: new Signal(), deadline: 0, replayDeadline: 0 };

export function runBatch({
  snapshot,
  name,
  options,
  index,
  inherited,
  deadline,
  replayDeadline,
  signal,
}: BatchRequest): Batch {
  const program = programOf(snapshot);
  const javascript = javaScriptOf(program);
  const checker =
    checkers.get(program) ??
    new Checker(program, {
      heapUsed,
      javascript,
      progress(tests) {
        current.signal.tests = tests;
      },
      isReplayOver: () => Date.now() > current.replayDeadline,
      stop: () => (current.signal.stopped ? "all" : Date.now() > current.deadline ? "search" : undefined),
    });
  checkers.set(program, checker);
  current = { signal: new Signal(signal), deadline, replayDeadline };
  return checker.batch(name, options, index, inherited);
}
