import type { Int } from "./value.js";

/** A branch is counted apart for this many contexts. */
export const CONTEXTS = 64;

/** How a comparison of numbers came out: the left side was below the right, equal to it, or above it. */
export const OUTCOMES = 3;
export const EQUAL = 1;

/** A regular expression. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
  /** Some of the texts that were tested against it. */
  readonly texts: string[];
}

/** Two numbers that were compared, and where. A bigint stands as its digits, which survive JSON. */
export type Compared = readonly [left: number | string, right: number | string, site: number];

const MOST_COMPARED = 300;

/** A loop has its own test among the last so many comparisons. */
const LOOP_SPAN = 6;

const isStep = (from: number | string, to: number | string): boolean =>
  typeof from === "number" && (to === from + 1 || to === from - 1);

/** Adds a comparison to a list. Of those of a counter that runs up or down, only the last stays. It calls no global. */
export function listComparison(all: Compared[], site: number, a: Int, b: Int): void {
  const left = typeof a === "number" ? a : `${a}`;
  const right = typeof b === "number" ? b : `${b}`;
  let place = all.length;
  for (let at = all.length - 1; at >= 0 && at >= all.length - LOOP_SPAN; at--) {
    const old = all[at];
    if (old[2] !== site) continue;
    if (old[1] === right ? old[0] === left || isStep(old[0], left) : old[0] === left && isStep(old[1], right))
      place = at;
    break;
  }
  if (place < MOST_COMPARED) all[place] = [left, right, site];
}

/** The text that JavaScript code looked for or compared, and the literals of the functions that it entered. */
export interface WordsMet {
  readonly strings: string[];
  readonly numbers: number[];
  readonly pairs: (readonly [string, string])[];
  /** Those that text was tested against. */
  readonly patterns: Pattern[];
  /** The first comparisons of numbers, exactly and in order. Those of pun code are here too. */
  comparisons?: Compared[];
}

/** What code has done since the last `clear`. Reading and clearing cost only as much as was touched. */
export class Trace {
  /** By slot, which is `site * CONTEXTS + context`. The first `branchCount` of `branches` are the slots in use. */
  readonly hits: Int32Array;
  readonly branches: Int32Array;
  branchCount = 0;
  /** Stands for the arm that was last taken of a `case` with several, such as the command being carried out. */
  context = 0;
  /**
   * By slot, which is `site * OUTCOMES + outcome`: the two sides at the time when they were closest. Integers that a
   * double cannot hold stand as their difference and zero.
   */
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly comparisons: Int32Array;
  comparisonCount = 0;
  /** Comparisons are noted only while this is set, since that takes time. */
  comparing = false;
  /** Gathered only while it is set. */
  words: WordsMet | undefined;
  private readonly compared: Uint8Array;

  constructor(branchSites: number, comparisonSites: number) {
    this.hits = new Int32Array(branchSites * CONTEXTS);
    this.branches = new Int32Array(branchSites * CONTEXTS);
    this.left = new Float64Array(comparisonSites * OUTCOMES);
    this.right = new Float64Array(comparisonSites * OUTCOMES);
    this.comparisons = new Int32Array(comparisonSites * OUTCOMES);
    this.compared = new Uint8Array(comparisonSites * OUTCOMES);
  }

  branch(slot: number, times: number): void {
    if (this.hits[slot] === 0) this.enter(slot);
    this.hits[slot] += times;
  }

  /** For a slot's first hit. Compiled code counts the hits itself. */
  enter(slot: number): void {
    this.branches[this.branchCount++] = slot;
  }

  /** In any context. */
  took(site: number): boolean {
    for (let at = 0; at < this.branchCount; at++)
      if (((this.branches[at] / CONTEXTS) | 0) === site) return true;
    return false;
  }

  compare(site: number, a: Int, b: Int): void {
    if (this.words) {
      this.words.comparisons ??= [];
      listComparison(this.words.comparisons, site, a, b);
    }
    if (typeof a === "number" && typeof b === "number") this.keepCloser(site, a, b);
    else this.keepCloser(site, Number(BigInt(a) - BigInt(b)), 0);
  }

  /** Notes a comparison of JavaScript code, which lists its own among its words. */
  keepCloser(site: number, left: number, right: number): void {
    const slot = site * OUTCOMES + (left < right ? 0 : left === right ? EQUAL : 2);
    if (this.compared[slot] === 0) {
      this.compared[slot] = 1;
      this.comparisons[this.comparisonCount++] = slot;
    } else if (!(Math.abs(left - right) < Math.abs(this.left[slot] - this.right[slot]))) return;
    this.left[slot] = left;
    this.right[slot] = right;
  }

  addWords({ strings, numbers, pairs, patterns, comparisons = [] }: WordsMet): void {
    const { words } = this;
    if (words === undefined) return;
    words.strings.push(...strings);
    words.numbers.push(...numbers);
    words.pairs.push(...pairs);
    words.patterns.push(...patterns);
    words.comparisons = (words.comparisons ?? []).concat(comparisons).slice(0, MOST_COMPARED);
  }

  /** `left - right` when the two were closest. Nothing if that comparison was not made. */
  distance(site: number): number | undefined {
    let least: number | undefined;
    for (let slot = site * OUTCOMES; slot < (site + 1) * OUTCOMES; slot++) {
      const difference = this.left[slot] - this.right[slot];
      if (this.compared[slot] && (least === undefined || Math.abs(difference) < Math.abs(least)))
        least = difference;
    }
    return least;
  }

  clearBranches(): void {
    for (let at = 0; at < this.branchCount; at++) this.hits[this.branches[at]] = 0;
    this.branchCount = this.context = 0;
  }

  clear(): void {
    this.clearBranches();
    for (let at = 0; at < this.comparisonCount; at++) this.compared[this.comparisons[at]] = 0;
    this.comparisonCount = 0;
    if (this.words) this.words.comparisons = [];
  }
}
