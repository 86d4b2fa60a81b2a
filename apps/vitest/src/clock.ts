// Fake timers replace the clock and the timers, also in Node's own modules. pun's setup file takes the real ones first.
import timers from "node:timers";

const KEY = Symbol.for("pun.clock");

function take(): Pick<typeof timers, "setTimeout" | "clearTimeout" | "setImmediate"> & { now(): number } {
  const { setTimeout, clearTimeout, setImmediate } = timers;
  const { uptime } = process;
  return { setTimeout, clearTimeout, setImmediate, now: () => uptime() * 1000 };
}

if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: take() });

/** In milliseconds. */
export const clock: ReturnType<typeof take> = Reflect.get(globalThis, KEY);

/** Node reports the rejections that nothing handles before this settles. */
export const turn = (): Promise<void> => new Promise((resolve) => clock.setImmediate(resolve));

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => clock.setTimeout(resolve, ms));
