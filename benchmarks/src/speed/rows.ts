import { compiled } from "./compiled.js";
import type { Measurement, Settings } from "./measure.js";
import { cores, memory, startUp, wholeFile } from "./overheads.js";
import { defaultRun, fixedKey, sample, slowest } from "./verdicts.js";

/** A row gives nothing if the settings leave it nothing to measure. */
export const ROWS: Readonly<Record<string, (settings: Settings) => Measurement | undefined>> = {
  default: defaultRun,
  "fixed-key": fixedKey,
  sample,
  slow: slowest,
  fib: (settings) => compiled("`fib 32`", "fib", 32, settings),
  sorting: (settings) => compiled("Merge sort of 50,000 integers", "sorting", 50_000, settings),
  insertion: (settings) => compiled("50,000 insertions into a tree", "insertion", 50_000, settings),
  "start-up": startUp,
  file: wholeFile,
  memory,
  cores,
};
