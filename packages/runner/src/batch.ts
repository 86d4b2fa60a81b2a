// A run is a sequence of batches. Each has a seed of its own, and starts from the corpus of two that came well before
// it. So a run keeps what it has learnt, threads can share it, and its result is the same however they do.
import type { Packed } from "@pun-lang/gen/internal";
import type { Branch } from "@pun-lang/interpreter/internal";
import { rounded } from "./clock.js";
import { DEFAULT_TESTS } from "./options.js";
import type { Discards, Excerpt, Failure, PropertyResult, Stats } from "./result.js";

/** These are the counts of one batch, or of several that were merged. */
export interface Batch {
  readonly name: string;
  /** Only after a `complete` batch does the run go on. */
  readonly end: "complete" | "failed" | "exhaustive" | "effort" | "stop";
  readonly failure: Failure | undefined;
  readonly tests: number;
  readonly skipped: number;
  readonly tooDeep: number;
  readonly outOfRange?: number;
  readonly ms: number;
  readonly conjuncts: readonly Discards[];
  /** These are the smallest hashes of its inputs, sorted. They tell how many inputs differed, in bounded memory. */
  readonly hashes: Uint32Array;
  readonly survey: Survey | undefined;
  /** No input took these arms and branches. */
  readonly unreached?: readonly Branch[];
  /** This many tests have run since one last made the code do something new. */
  readonly sinceDiscovery?: number;
  /** Later batches start from this. */
  readonly corpus?: Corpus | undefined;
  /** A later run may start from these inputs, which are lines of JSON. The most promising come first. */
  readonly kept?: readonly string[] | undefined;
}

export type Corpus = Packed;

/** This is gathered only for statistics. */
export interface Survey {
  readonly totalSize: number;
  /** This counts tests by the number of binary digits in their size. */
  readonly sizes: readonly number[];
  readonly methods: Readonly<Record<string, number>>;
  readonly samples: readonly (readonly string[])[];
  readonly skippedInput?: readonly string[] | undefined;
  readonly uninstrumented?: readonly string[] | undefined;
}

const LATER_TESTS = 20_000;

/** At most this many batches can run at once. */
const MOST_AHEAD = 32;

/** A run is still finding new behaviour if it did so in this last share of its tests. */
const RECENT = 0.2;

const MAX_HASHES = 65_536;

/** With fewer different inputs, a run says so. With fewer tests, one that used up its effort has given up. */
export const FEW = 100;

export const testsBefore = (index: number): number =>
  index === 0 ? 0 : DEFAULT_TESTS + (index - 1) * LATER_TESTS;

export function batchCount(tests = DEFAULT_TESTS): number {
  return 1 + Math.max(0, Math.ceil((tests - DEFAULT_TESTS) / LATER_TESTS));
}

/** Gives the batches that one starts from, in order. They lie a third of the run back, to leave room for more threads. */
export function parentsOf(index: number): number[] {
  const last = Math.max(Math.floor((2 * (index - 1)) / 3), index - MOST_AHEAD);
  return [last - 1, last].filter((parent) => parent >= 0);
}

export function smallestHashes(all: Uint32Array): Uint32Array {
  return all
    .sort()
    .filter((hash, at) => at === 0 || hash !== all[at - 1])
    .slice(0, MAX_HASHES);
}

function mergeSurveys(a: Survey, b: Survey): Survey {
  const methods = { ...a.methods };
  for (const [method, tests] of Object.entries(b.methods)) methods[method] = (methods[method] ?? 0) + tests;
  return {
    totalSize: a.totalSize + b.totalSize,
    sizes: a.sizes.map((tests, at) => tests + b.sizes[at]),
    methods,
    samples: a.samples,
    skippedInput: a.skippedInput ?? b.skippedInput,
    uninstrumented: a.uninstrumented && [...new Set([...a.uninstrumented, ...(b.uninstrumented ?? [])])],
  };
}

/** Adds the next batch to the run so far. That batch does not count if the run had ended before it. */
export function mergeBatches(run: Batch, next: Batch): Batch {
  // When time is up, the batches that other threads were working on have still tested something.
  if (run.end !== "complete" && run.end !== "stop") return run;
  const hashes = new Uint32Array(run.hashes.length + next.hashes.length);
  hashes.set(run.hashes);
  hashes.set(next.hashes, run.hashes.length);
  const key = ({ file, start, text }: Excerpt): string => `${start}:${file}:${text}`;
  const unreached = new Set(next.unreached?.map(key));
  const { sinceDiscovery = next.tests } = next;
  return {
    name: run.name,
    end: run.end === "stop" && next.end !== "failed" ? "stop" : next.end,
    failure: next.failure,
    tests: run.tests + next.tests,
    skipped: run.skipped + next.skipped,
    tooDeep: run.tooDeep + next.tooDeep,
    outOfRange: (run.outOfRange ?? 0) + (next.outOfRange ?? 0),
    ms: run.ms + next.ms,
    conjuncts: run.conjuncts.map((one, at) => ({
      ...one,
      discarded: one.discarded + next.conjuncts[at].discarded,
    })),
    hashes: smallestHashes(hashes),
    survey: run.survey && next.survey && mergeSurveys(run.survey, next.survey),
    unreached: run.unreached?.filter((arm) => unreached.has(key(arm))) ?? [],
    sinceDiscovery:
      sinceDiscovery < next.tests ? sinceDiscovery : next.tests + (run.sinceDiscovery ?? run.tests),
  };
}

function statsOf(
  { tests, hashes, conjuncts, unreached = [] }: Batch,
  { totalSize, sizes, ...rest }: Survey,
): Stats {
  // Hashes are spread evenly, so the largest of the smallest tells how many there are in all.
  const distinct =
    hashes.length < MAX_HASHES
      ? hashes.length
      : Math.round((2 ** 32 / hashes[MAX_HASHES - 1]) * (MAX_HASHES - 1));
  const rows = sizes.map((tests, digits) => ({ from: (2 ** digits) >> 1, to: 2 ** digits - 1, tests }));
  return {
    meanSize: rounded(totalSize / Math.max(1, tests)),
    distinct: Math.min(tests, distinct),
    sizes: rows.slice(Math.max(0, sizes.findIndex(Boolean)), sizes.findLastIndex(Boolean) + 1),
    conjuncts,
    unreached,
    ...rest,
  };
}

/** Gives the result of a run, from all its batches merged. */
export function conclude(run: Batch): PropertyResult {
  const { name, end, tests, skipped, conjuncts, hashes, failure, survey } = run;
  const gaveUp = tests === 0 || (end === "effort" && tests < FEW);
  const [worst] = conjuncts
    .filter(({ discarded }) => discarded > 0)
    .sort((a, b) => b.discarded - a.discarded);
  const isOpen = !failure && !gaveUp && end !== "exhaustive";
  const repeats = hashes.length < Math.min(FEW, tests / 2);
  const counts = {
    tests,
    discarded: conjuncts.reduce((sum, { discarded }) => sum + discarded, run.outOfRange ?? 0),
    skipped,
    tooDeep: run.tooDeep,
    exhaustive: end === "exhaustive" && skipped === 0,
    ms: rounded(run.ms),
    endedBy: end === "effort" || end === "stop" ? end : undefined,
    onlyDistinct: !failure && repeats ? hashes.length : undefined,
    rejectedMost: !failure && (gaveUp || end === "effort") ? worst : undefined,
    unreached: (isOpen && run.unreached?.filter(({ uncalled }) => !uncalled).length) || undefined,
    stillDiscovering: (isOpen && !repeats && (run.sinceDiscovery ?? tests) < RECENT * tests) || undefined,
    stats: survey && statsOf(run, survey),
  };
  if (!failure) return { name, status: gaveUp ? "gave-up" : "passed", ...counts };
  const { reason, ...details } = failure;
  return { name, status: "failed", reason, ...counts, ...details };
}
