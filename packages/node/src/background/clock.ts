// Fake timers replace the clock and the timers, also in Node's own modules. pun keeps the real ones.
import timers from "node:timers";

export interface Clock extends Pick<typeof timers, "setTimeout" | "clearTimeout" | "setImmediate"> {
  /** The time in milliseconds. */
  now(): number;
  nextTick(callback: (value?: unknown) => void): void;
}

const KEY = Symbol.for("pun.clock");

/** The first call in a realm takes the clock for every bundle of pun, so it must come before the user's code runs. */
export function realClock(): Clock {
  if (!(KEY in globalThis)) {
    const { setTimeout, clearTimeout, setImmediate } = timers;
    const { uptime, nextTick } = process;
    const value: Clock = { setTimeout, clearTimeout, setImmediate, nextTick, now: () => uptime() * 1000 };
    Object.defineProperty(globalThis, KEY, { value });
  }
  return Reflect.get(globalThis, KEY);
}

/** This is a copy, since jest empties what hangs on a test file's global object while pun's last timers may still run. */
export const clock: Clock = { ...realClock() };

/** Node reports the rejections that nothing handles before this settles. */
export const turn = (): Promise<void> => new Promise((resolve) => clock.setImmediate(resolve));

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => clock.setTimeout(resolve, ms));
