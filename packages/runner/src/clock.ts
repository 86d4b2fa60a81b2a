// Node and browsers both have it, but ECMAScript's own declarations do not.
declare const performance: { now(): number };

/** Gives the milliseconds since it was started. Unless JavaScript is called, time decides nothing. */
export function stopwatch(): () => number {
  const start = performance.now();
  return () => performance.now() - start;
}

export const rounded = (value: number): number => Math.round(value * 100) / 100;
