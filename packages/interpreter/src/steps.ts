import { Halt } from "./halt.js";
import type { Value } from "./value.js";

/** A little over a million, so that a recursion a million deep has room for what surrounds it. */
export const TEST_STEPS = 1_100_000;

/** For the simplest input that runs out of a test's steps. */
export const LONG_STEPS = 100_000_000;

/** True or false, the index of the conjunct that rejected the input, or why there is no answer. */
export type Verdict = Value | Halt;

type Limit = Exclude<Halt["cause"], "error" | "time" | "range">;

/** Whether the run passed a limit on steps, stack, memory or the size of an integer. */
export const ranOut = (verdict: Verdict): verdict is Halt & { readonly cause: Limit } =>
  verdict instanceof Halt && !["error", "time", "range"].includes(verdict.cause);
