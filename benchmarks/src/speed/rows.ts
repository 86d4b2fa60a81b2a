import { DEFAULT_TESTS } from "@pun-lang/runner";
import { compiled } from "./compiled.js";
import type { Measurement, Settings } from "./measure.js";
import { cores, memory, startUp, wholeFile } from "./processes.js";
import { throughput } from "./throughput.js";

/** A row gives nothing if the settings leave it nothing to measure. */
export const ROWS: Readonly<Record<string, (settings: Settings) => Measurement | undefined>> = {
  bst: (settings) => throughput("bst", "insert-model", settings),
  rbt: (settings) => throughput("rbt", "insert-model", settings),
  stlc: (settings) => throughput("stlc", "one-round-keeps-type", settings),
  "bst-default": (settings) => throughput("bst", "insert-model", settings, DEFAULT_TESTS),
  fib: (settings) => compiled("`fib 32`", "fib", 32, settings),
  sorting: (settings) => compiled("Merge sort of 50,000 integers", "sorting", 50_000, settings),
  insertion: (settings) => compiled("50,000 insertions into a tree", "insertion", 50_000, settings),
  "start-up": startUp,
  file: wholeFile,
  memory,
  cores,
};
