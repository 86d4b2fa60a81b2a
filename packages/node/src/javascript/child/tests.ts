// The tests that this process serves, each of which may make several calls. An error in the work that one left running
// would end plain Node. Here it is kept, with the number of that test.
import { clock, turn } from "../../background/clock.js";
import { type Owner, presentOwner, setCalling, Tracker } from "../../background/tracker.js";

/** Stands for the result of a promise that can never settle. */
export class Unsettled extends Error {}

/** An error that nothing caught. */
export interface Stray {
  readonly error: unknown;
  /** The number of the test that it is put down to. */
  readonly origin: number;
}

interface Test extends Owner {
  readonly number: number;
  /** Whether the work of earlier tests is passed over. */
  readonly isAlone: boolean;
}

const tracker: Tracker<Test> = new Tracker(({ thrown, owner, event }) => {
  // Node lets code that has its own handler carry on.
  if (process.listenerCount(event) === 1) escaped(thrown, owner);
});

/** Loading comes before all tests, and counts as number 0. */
let present: Test = { tracker, started: 0, number: 0, isAlone: false };
/** The number of the first test whose work still matters. */
let oldest = 0;
let stray: Stray | undefined;
let abandon: ((error: unknown) => void) | undefined;

// Node says this again only if the event loop has had something to do since.
process.on("beforeExit", () => abandon && clock.setImmediate(abandon, new Unsettled()));

export function escaped(error: unknown, owner = presentOwner() as Test | undefined): void {
  // Work that loading started serves every test, so the present one is the likeliest cause.
  const origin = (owner ?? present).number;
  if (origin < oldest) return;
  stray ??= { error, origin };
  abandon?.(error);
}

/** What the modules opened as they loaded is not work that a test has left. */
export const finishLoading = (): void => tracker.forgetRequests();

/** This grows whenever the present test makes a promise, a timer or any other work for later. */
export const workStarted = (): number => present.started;

export function takeStray(): Stray | undefined {
  const taken = stray;
  stray = undefined;
  return taken;
}

/** Lets the work of earlier tests go on. If the new test is alone, what that work throws is passed over. */
export async function beginTest(number: number, isAlone: boolean): Promise<void> {
  if (isAlone) {
    oldest = number;
    stray = undefined;
    tracker.forgetRequests();
  }
  await turn();
  present = { tracker, started: 0, number, isAlone };
}

export function asPresentTest<T>(work: () => T): T {
  setCalling(present);
  try {
    return work();
  } finally {
    setCalling(undefined);
  }
}

/** Waits until the tests' work is done, or throws, or has had its time. */
export const settle = (seconds: number): Promise<void> =>
  tracker.settle({
    ms: 1000 * seconds,
    isOver: () => stray !== undefined,
    only: present.isAlone ? present : undefined,
  });

/** This also rejects if an error escapes meanwhile, or if nothing is left that could settle the promise. */
export async function awaited<T>(promise: PromiseLike<T>): Promise<T> {
  try {
    return await new Promise<T>((resolve, reject) => {
      abandon = reject;
      promise.then(resolve, reject);
    });
  } finally {
    abandon = undefined;
  }
}
