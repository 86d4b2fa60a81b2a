// A test may run more than once: its runner retries it, or a pause of the process breaks off its search. A later try
// has the same seed, and starts with the input that failed, so that no failure is lost by chance.
import { randomInt } from "node:crypto";
import type { Host } from "./host.js";

export interface Tries {
  /** This is used unless the user gives a seed. */
  readonly seed: number;
  /** The recipes of the arguments that failed. */
  failed?: readonly unknown[];
}

const byTest = new WeakMap<object, Tries>();

export function triesOf({ test }: Pick<Host, "test">): Tries {
  const tries = byTest.get(test) ?? { seed: randomInt(1_000_000) };
  byTest.set(test, tries);
  return tries;
}

/** A test that has passed starts afresh if it is repeated. */
export function forgetTries({ test }: Pick<Host, "test">): void {
  byTest.delete(test);
}
