// What instrumented code calls. It counts branches and steps, and keeps the sides of comparisons.
import type { Words } from "@pun-lang/interpreter/internal";

/** The global through which instrumented code reaches the probes. */
export const PROBES = "__pun__";

const MOST_WORDS = 300;
export const LONGEST_WORD = 200;

/** Thrown into code that has used up its steps, and again at each step after, so that no `catch` can go on. */
class OutOfSteps extends Error {}

/** A place in instrumented code. */
export interface Site {
  /** The same in every process that loads this text. */
  readonly key: number;
  /** For the start of a function: the literals in it. */
  readonly literals?: Words | undefined;
}

const [IN_A_CALL, IN_LOADING] = [1, 2];

const sites: Site[] = [];
let counts = new Int32Array(0);
/** Of each comparison, the two sides. */
let sides = new Float64Array(0);
/** Of each branch, a bit for `IN_A_CALL` and one for `IN_LOADING`. */
let reached = new Uint8Array(0);
let branches: number[] = [];
let comparisons: number[] = [];
let fuel = Number.POSITIVE_INFINITY;
let granted = 0;
let stop: OutOfSteps | undefined;
let words: { strings: Set<string>; pairs: Map<string, readonly [string, string]> } | undefined;

/** The index that the next site will have. */
export const nextSite = (): number => sites.length;

export function addSites(added: readonly Site[]): void {
  for (const site of added) sites.push(site);
  if (sites.length <= counts.length) return;
  const grown = <T extends Int32Array | Float64Array | Uint8Array>(old: T, larger: T): T => {
    larger.set(old);
    return larger;
  };
  counts = grown(counts, new Int32Array(2 * sites.length));
  sides = grown(sides, new Float64Array(4 * sites.length));
  reached = grown(reached, new Uint8Array(2 * sites.length));
}

function branch(site: number): void {
  if (counts[site]++ === 0) branches.push(site);
  if (--fuel >= 0) return;
  stop ??= new OutOfSteps();
  throw stop;
}

function word(text: unknown): void {
  if (words && typeof text === "string" && text.length <= LONGEST_WORD && words.strings.size < MOST_WORDS)
    words.strings.add(text);
}

function numbers(site: number, left: number, right: number): void {
  if (counts[site] === 0) {
    counts[site] = 1;
    comparisons.push(site);
  } else {
    const before = Math.abs(sides[2 * site] - sides[2 * site + 1]);
    if (left === right || (before > 0 && !(Math.abs(left - right) < before))) return;
  }
  sides[2 * site] = left;
  sides[2 * site + 1] = right;
}

/** It looks only at primitives, so it runs none of the code's own conversions. */
function compare(site: number, left: unknown, right: unknown): void {
  if (typeof left === "number") {
    if (typeof right === "number") numbers(site, left, right);
  } else if (typeof left === "bigint" && typeof right === "bigint")
    numbers(site, Number(left), Number(right));
  else if (words && typeof left === "string" && typeof right === "string" && left !== right) {
    if (words.pairs.size < MOST_WORDS && left.length + right.length <= 2 * LONGEST_WORD)
      words.pairs.set(`${left}\0${right}`, [left, right]);
  }
}

const comparing =
  (decide: (left: number, right: number) => boolean) =>
  (site: number, left: number, right: number): boolean => {
    compare(site, left, right);
    return decide(left, right);
  };

/** Each gives back what the original expression would have. */
const probes = {
  branch,
  /** A test has two sites: for true, and for false. */
  test<T>(site: number, value: T): T {
    branch(value ? site : site + 1);
    return value;
  },
  nullish<T>(site: number, value: T): T {
    branch(value === undefined || value === null ? site : site + 1);
    return value;
  },
  /** Each `case` of a `switch` is a comparison. Those with a literal have sites in a row. */
  cases<T>(site: number, value: T, literals: readonly unknown[]): T {
    for (let at = 0; at < literals.length; at++) compare(site + at, value, literals[at]);
    return value;
  },
  sought<T>(value: T): T {
    word(value);
    return value;
  },
  "<": comparing((left, right) => left < right),
  "<=": comparing((left, right) => left <= right),
  ">": comparing((left, right) => left > right),
  ">=": comparing((left, right) => left >= right),
  "===": comparing((left, right) => left === right),
  "!==": comparing((left, right) => left !== right),
  // biome-ignore lint/suspicious/noDoubleEquals: it stands for the code's own operator
  "==": comparing((left, right) => left == right),
  // biome-ignore lint/suspicious/noDoubleEquals: as above
  "!=": comparing((left, right) => left != right),
};

/** `importFrom` gives what stands for `import()` in a CommonJS file. */
export function installProbes(importFrom: (path: string) => (specifier: string) => Promise<unknown>): void {
  Object.defineProperty(globalThis, PROBES, { value: { ...probes, importFrom }, configurable: true });
}

function forget(how = IN_A_CALL): void {
  for (const site of branches) {
    counts[site] = 0;
    reached[site] |= how;
  }
  for (const site of comparisons) counts[site] = 0;
  [branches, comparisons] = [[], []];
}

/** Before a call, or before loading, which has steps without end. */
export function begin(steps: number, keepsWords: boolean): void {
  forget();
  fuel = granted = steps;
  stop = undefined;
  words = keepsWords ? { strings: new Set(), pairs: new Map() } : undefined;
}

/** Set once the steps have run out. */
export const stopped = (): OutOfSteps | undefined => stop;

/** After a call: the start of its reply. */
export function report(withCoverage: boolean): number[] {
  const steps = granted - fuel;
  fuel = Number.POSITIVE_INFINITY;
  if (!withCoverage) return [steps, 0, 0];
  const numbers = [steps, branches.length, comparisons.length];
  for (const site of branches) numbers.push(sites[site].key, counts[site]);
  for (const site of comparisons) numbers.push(sites[site].key, sides[2 * site], sides[2 * site + 1]);
  return numbers;
}

/** After a call that kept them: what it sought and compared, and the literals of the functions that it entered. */
export function wordsMet(): (Words & { pairs: (readonly [string, string])[] }) | undefined {
  if (words === undefined) return undefined;
  const entered = branches.flatMap((site) => sites[site].literals ?? []);
  for (const { strings } of entered) strings.forEach(word);
  const numbers = [...new Set(entered.flatMap((one) => one.numbers))].slice(0, MOST_WORDS);
  return { strings: [...words.strings], numbers, pairs: [...words.pairs.values()] };
}

/** After loading. What that reached counts for every test. */
export const keepReached = (): void => forget(IN_LOADING);

/** Tells which sites have been reached since this was last asked. */
export function takeReached(): (site: number) => boolean {
  forget();
  const taken = reached;
  reached = taken.map((bits) => bits & IN_LOADING);
  return (site) => taken[site] !== 0;
}
