// What one check runs with, once the project's options, the property's and the environment's have been put together.
import { url } from "node:inspector";
import type { PropertyOptions } from "../test-api.js";
import type { Host } from "./host.js";
import { fromEnvironment, isReplayAsked, requirePropertyOptions, withoutGaps } from "./options.js";

/** The share of the runner's time limit that the search gets by default, and that one call gets at first. */
const SHARE_OF_TIME_LIMIT = 0.6;

export interface Settings extends PropertyOptions {
  readonly seed: number;
  /** Only the given inputs are run. */
  readonly isReplay: boolean;
  /** This is false while someone may be stepping through the body. */
  readonly hasClock: boolean;
  readonly patienceMs: number;
  readonly searchMs: number;
}

/** `seed` is used if nobody has given one. */
export function settingsFor(options: unknown, host: Host, seed: number): Settings {
  requirePropertyOptions(options);
  const given = { seed, ...withoutGaps(host.defaults), ...withoutGaps(options), ...fromEnvironment() };
  const isReplay = isReplayAsked();
  const hasClock = !isReplay && url() === undefined;
  const patienceMs = hasClock ? SHARE_OF_TIME_LIMIT * host.timeLimit.ms : Number.POSITIVE_INFINITY;
  const { time, tests } = given;
  const searchMs =
    time !== undefined ? 1000 * time : tests === undefined ? patienceMs : Number.POSITIVE_INFINITY;
  return { ...given, isReplay, hasClock, patienceMs, searchMs };
}
