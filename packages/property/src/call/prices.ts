// Some of a call's work takes no steps. It is priced by counting, never by the clock, so that a seed repeats.
import type { Invocation } from "./invocation.js";

/** Each price is the number of steps that take about as long. */
const PRICES = { assertion: 1000, promise: 100, "asynchronous call": 10_000, "timer or request": 100_000 };

export const unseenWorkOf = ({ started, waits }: Invocation, assertions: number): number =>
  PRICES.assertion * assertions +
  PRICES.promise * started +
  (started > 0 ? PRICES["asynchronous call"] : 0) +
  PRICES["timer or request"] * waits;
