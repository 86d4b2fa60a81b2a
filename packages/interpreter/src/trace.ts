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

/** The text that JavaScript code looked for or compared, and the literals of the functions that it entered. */
export interface WordsMet {
  readonly strings: string[];
  readonly numbers: number[];
  readonly pairs: (readonly [string, string])[];
  /** Those that text was tested against. */
  readonly patterns: Pattern[];
}

/** What code has done since the last `clear`. Reading and clearing cost only as much as was touched. */
export class Trace {
  /** By slot, which is `site * CONTEXTS + context`. The first `branchCount` of `branches` are the slots in use. */
  readonly hits: Int32Array;
  readonly branches: Int32Array;
  branchCount = 0;
  /** Stands for the arm that was last taken of a `case` with several, such as the command being carried out. */
  context = 0;
  /** By slot, which is `site * OUTCOMES + outcome`: the two sides at the time when they were closest. */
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
    const left = typeof a === "number" ? a : Number(a);
    const right = typeof b === "number" ? b : Number(b);
    const slot = site * OUTCOMES + (left < right ? 0 : left === right ? EQUAL : 2);
    if (this.compared[slot] === 0) {
      this.compared[slot] = 1;
      this.comparisons[this.comparisonCount++] = slot;
    } else if (!(Math.abs(left - right) < Math.abs(this.left[slot] - this.right[slot]))) return;
    this.left[slot] = left;
    this.right[slot] = right;
  }

  addWords({ strings, numbers, pairs, patterns }: WordsMet): void {
    this.words?.strings.push(...strings);
    this.words?.numbers.push(...numbers);
    this.words?.pairs.push(...pairs);
    this.words?.patterns.push(...patterns);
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
  }
}
