// Work that goes on outside a call: timers, and promises that nobody awaits. An error in it would end plain Node.
// Here it is put down to the test that started the work, which the async context tells.
import { AsyncLocalStorage, createHook } from "node:async_hooks";
import timers from "node:timers/promises";

// The code under test may replace these.
const { setImmediate: turn, setTimeout: sleep } = timers;
const { uptime: seconds, getActiveResourcesInfo } = process;

/** Node lists no work of `crypto` or `zlib` as active, so that gets this long. */
const UNLISTED_SECONDS = 0.025;

/** Stands for the result of a promise that can never settle. */
export class Unsettled extends Error {}

/** An error that nothing caught. */
export interface Stray {
  readonly error: unknown;
  /** The number of the test that it is put down to. */
  readonly origin: number;
}

interface Timer extends NodeJS.Timeout {
  readonly _destroyed: boolean;
  readonly _idleTimeout: number;
}

const owners = new AsyncLocalStorage<number>();
/** The present test's number, and that of the first whose work still matters. Loading comes before all tests. */
let [present, oldest] = [0, 0];
let stray: Stray | undefined;
let abandon: ((error: unknown) => void) | undefined;
let pending: Timer[] = [];
let [pruneAt, quietAt, started, activeAtStart] = [0, 0, 0, 0];

const activeCount = (): number => getActiveResourcesInfo().filter((kind) => kind !== "Timeout").length;

export function escaped(error: unknown): void {
  // Work that loading started serves every test, so the present one is the likeliest cause.
  const origin = owners.getStore() ?? present;
  if (origin < oldest) return;
  stray ??= { error, origin };
  abandon?.(error);
}

export function watchBackground(): void {
  // Node lets code that has its own handler carry on.
  for (const event of ["uncaughtException", "unhandledRejection"])
    process.on(event, (error) => {
      if (process.listenerCount(event) === 1) escaped(error);
    });
  // Node says this again only if the event loop has had something to do since.
  process.on("beforeExit", () => abandon && void turn(new Unsettled()).then(abandon));
}

/** Call once the modules are loaded. */
export function followTests(): void {
  activeAtStart = activeCount();
  createHook({
    init(_id, type, _trigger, resource) {
      if (owners.getStore() === undefined) return;
      started++;
      if (type === "Timeout") pending.push(resource as Timer);
      else if (/REQUEST|ZLIB/.test(type)) quietAt = seconds() + UNLISTED_SECONDS;
    },
  }).enable();
}

/** Grows whenever a test makes a promise, a timer or any other work for later. */
export const workStarted = (): number => started;

export function takeStray(): Stray | undefined {
  const taken = stray;
  stray = undefined;
  return taken;
}

/** Lets the work of earlier tests go on. If the new test is alone, what that work throws is passed over. */
export async function beginTest(test: number, isAlone: boolean): Promise<void> {
  if (isAlone) [oldest, stray, pending, activeAtStart] = [test, undefined, [], activeCount()];
  await turn();
  present = test;
  if (pending.length <= pruneAt) return;
  pending = pending.filter(({ _destroyed }) => !_destroyed);
  pruneAt = 2 * pending.length;
}

export const asPresentTest = <T>(work: () => T): T => owners.run(present, work);

/** Waits until the tests' work is done, or throws, or has had its time. A timer that is due later is not waited for. */
export async function settle(most: number): Promise<void> {
  const deadline = seconds() + most;
  const isDue = (timer: Timer): boolean =>
    !timer._destroyed && timer._idleTimeout <= 1000 * most && (timer.hasRef() || oldest === present);
  const isBusy = (): boolean => seconds() < quietAt || pending.some(isDue) || activeCount() > activeAtStart;
  await turn();
  while (!stray && seconds() < deadline && isBusy()) await sleep(1);
}

/** Also rejects if an error escapes meanwhile, or if nothing is left that could settle the promise. */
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
