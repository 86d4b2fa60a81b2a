// What one check runs with, once the project's options, the property's and the environment's have been put together.
import { url } from "node:inspector";
import { clock } from "@pun-lang/node/background";
import type { PropertyOptions } from "../test-api.js";
import type { Host } from "./host.js";
import { fromEnvironment, isReplayAsked, requirePropertyOptions, withoutGaps } from "./options.js";

/** The share of the runner's time limit that the search gets by default, and that one call gets at first. */
const SHARE_OF_TIME_LIMIT = 0.6;
const SHARE_BEFORE_DEADLINE = 0.9;

/** Unless the user has set a time, the clock passes no run that has had fewer tests. */
export const LEAST_TESTS = 20;

export interface Settings extends PropertyOptions {
  readonly seed: number;
  /** Only the given inputs are run. */
  readonly isReplay: boolean;
  /** This is false while someone may be stepping through the body. */
  readonly hasClock: boolean;
  readonly patienceMs: number;
  readonly searchMs: number;
  /** The check must have ended by this time on the clock, or the runner will fail its test. */
  readonly deadline: number;
}

/** `seed` is used if nobody has given one. */
export function settingsFor(options: unknown, host: Host, seed: number): Settings {
  requirePropertyOptions(options);
  const given = { seed, ...withoutGaps(host.defaults), ...withoutGaps(options), ...fromEnvironment() };
  const isReplay = isReplayAsked();
  const hasClock = !isReplay && url() === undefined;
  const { ms, left } = host.timeLimit;
  const limitMs = hasClock ? (left?.(given.timeout ?? ms) ?? given.timeout ?? ms) : Number.POSITIVE_INFINITY;
  const shareMs = SHARE_OF_TIME_LIMIT * limitMs;
  // Where the runner ends the test, a call that hangs must leave time to try it again, and to shrink it.
  const patienceMs = left ? Math.max(shareMs / 4, Math.min(shareMs, 750)) : shareMs;
  const deadline = left ? clock.now() + SHARE_BEFORE_DEADLINE * limitMs : Number.POSITIVE_INFINITY;
  const { time, tests } = given;
  const searchMs =
    time !== undefined ? 1000 * time : tests === undefined ? shareMs : Number.POSITIVE_INFINITY;
  return { ...given, isReplay, hasClock, patienceMs, searchMs, deadline };
}
