// What instrumented code calls. It counts branches and steps, and keeps the sides of comparisons.
// The code under test may replace any global or method, so those that are needed are taken at the start.
import type { Words, WordsMet } from "@pun-lang/interpreter/internal";
import { type ModuleLiterals, nameOf, PROBES } from "./registration.js";
import { COMPARISONS, KINDS, OPERATORS } from "./sites.js";
import { WordCollector } from "./words.js";

/** A key is a hash that stands for a site, the same in every process and in any order of loading. */
export interface Recorder {
  branch(key: number, times: number): void;
  /** The two sides at the time when they were closest. */
  comparison(key: number, left: number, right: number): void;
}

/**
 * Each pair is two sides of a comparison, or a pattern and its text. Text that was looked for stands alone, and a
 * literal of a function that was entered stands with `null`.
 */
export type Overheard = (readonly [unknown, unknown?])[];

const MOST_OVERHEARD = 4000;

export interface Probes {
  /** Forgets the last run, and records until `end`. A step is a branch, a call or a round of a loop. */
  begin(steps: number, keepsWords: boolean, moreSteps?: (taken: number) => number): void;
  /** Gives the steps that were taken. */
  end(): number;
  /** Does work that is no part of the run, and gives what its code compared or looked for. */
  aside(work: () => void): Overheard;
  /** The steps of all the runs so far. */
  stepsInAll(): number;
  /** What was thrown, if the run's steps ran out. It is thrown again at each step, so that no `catch` can go on. */
  diverged(): Error | undefined;
  /** Tells the branches and comparisons of the last run. */
  report(recorder: Recorder): void;
  /** If the last run kept them: what it sought, compared and matched, and the literals of the functions it entered. */
  wordsMet(): WordsMet | undefined;
  /** The literals of the functions that the last run entered, and of their modules. Each list is always one object. */
  literalsMet(): Words[];
  /** Nothing for a module that has not started to run. */
  literalsOf(id: string): ModuleLiterals | undefined;
  /** The key of one of a module's sites. */
  keyOf(id: string, site: number): number;
}

const realm = globalThis;
const { Float64Array: Floats, Int32Array: Integers, Number: toNumber, parseInt: parseInteger } = realm;
const { BigInt: toBigInt } = realm;
const { isInteger, isSafeInteger } = Number;
const { abs } = Math;
const { parse } = JSON;
const { defineProperty } = Object;

/** Thrown when the steps run out. Another bundle has its own class, so there ask `diverged`. */
export class Diverged extends Error {
  override readonly name = "Diverged";
}

const byId = { __proto__: null } as unknown as Record<string, ModuleProbes | undefined>;
/** In the order of their bases. */
const modules: ModuleProbes[] = [];
let siteCount = 0;
/** These three are by site. A comparison has two sides. */
let keys = new Integers(0);
let counts = new Integers(0);
let sides = new Floats(0);
/** The sites that the run has touched. */
let branches = new Integers(0);
let comparisons = new Integers(0);
let branchCount = 0;
let comparisonCount = 0;
let isRecording = false;
/** In an object, where a number beyond the small integers is changed without allocating. */
const steps = { taken: 0, most: 0, earlier: 0 };
let stop: Diverged | undefined;
let extension: ((taken: number) => number) | undefined;
let words: WordCollector | undefined;
let overheard: Overheard | undefined;
let lastSought: unknown;

function overhear(first: unknown, second?: unknown): void {
  if (overheard && overheard.length < MOST_OVERHEARD) overheard[overheard.length] = [first, second];
}

/** This is the work in which each function was last entered, by its site. */
const enteredIn: (Overheard | undefined)[] = [];

function overhearLiterals(site: number): void {
  if (enteredIn[site] === overheard) return;
  enteredIn[site] = overheard;
  const { base, literals } = moduleAt(site);
  const strings = literals.functions[site - base]?.strings ?? [];
  for (let at = 0; at < strings.length; at++) overhear(strings[at], null);
}

function reserve(sites: number): void {
  if (sites <= counts.length) return;
  const grown = <T extends Int32Array | Float64Array>(old: T, larger: T): T => {
    larger.set(old);
    return larger;
  };
  keys = grown(keys, new Integers(2 * sites));
  counts = grown(counts, new Integers(2 * sites));
  sides = grown(sides, new Floats(4 * sites));
  branches = grown(branches, new Integers(2 * sites));
  comparisons = grown(comparisons, new Integers(2 * sites));
}

function branch(site: number): void {
  if (counts[site] === 0) branches[branchCount++] = site;
  if (counts[site] < 2 ** 30) counts[site]++;
  if (++steps.taken <= steps.most) return;
  if (!stop && extension) steps.most += extension(steps.taken);
  if (steps.taken <= steps.most) return;
  stop ??= new Diverged("The code did not finish");
  throw stop;
}

function compareNumbers(site: number, left: number, right: number): void {
  if (counts[site] === 0) {
    counts[site] = 1;
    comparisons[comparisonCount++] = site;
  } else {
    const before = abs(sides[2 * site] - sides[2 * site + 1]);
    if (left === right || (before > 0 && !(abs(left - right) < before))) return;
  }
  sides[2 * site] = left;
  sides[2 * site + 1] = right;
}

const isWhole = (value: unknown): value is number | bigint => typeof value === "bigint" || isInteger(value);

/** Integers that a double cannot hold are kept as their difference and zero, as a trace keeps them. */
function compareIntegers(site: number, a: unknown, b: unknown): void {
  if (!isWhole(a) || !isWhole(b)) return;
  const left = toNumber(a);
  const right = toNumber(b);
  if (isSafeInteger(left) && isSafeInteger(right)) compare(site, left, right);
  else {
    compareNumbers(site, toNumber(toBigInt(a) - toBigInt(b)), 0);
    words?.comparedNumbers(site, a, b);
  }
}

/** It looks only at primitives, so it runs none of the code's own conversions. */
function compare(site: number, left: unknown, right: unknown): void {
  if (typeof left === "number" && typeof right === "number") {
    compareNumbers(site, left, right);
    words?.comparedNumbers(site, left, right);
  } else if (typeof left === "bigint" || typeof right === "bigint") compareIntegers(site, left, right);
  else if (words && typeof left === "string" && typeof right === "string") words.compared(left, right);
}

function test<T>(site: number, value: T): T {
  if (isRecording) branch(value ? site : site + 1);
  return value;
}

function tested<T>(text: T): T {
  if (isRecording) words?.tested(text);
  else if (overheard && typeof text === "string") overhear(lastSought, text);
  return text;
}

/** It takes text to look for, or a regular expression to test against, with the text if that is at hand. */
function sought<T>(value: T, text?: unknown): T {
  if (isRecording) words?.sought(value);
  else if (overheard && typeof value === "string") overhear(value);
  else if (overheard) lastSought = value;
  if (typeof value === "object") tested(text);
  return value;
}

/** This is set between the last `?.` of a chain, if that cuts the chain short, and the chain's end. */
let isCutShort = false;

function link<T>(value: T): T {
  isCutShort = value === undefined || value === null;
  return value;
}

/** Does for a part of an optional chain what `sought` does. The chain goes on from the result by `?.value`. */
function soughtInChain<T>(value: T): { readonly value: T } | undefined {
  if (!isCutShort) return { value: sought(value) };
  isCutShort = false;
  return undefined;
}

type Probe = (first: never, second: never) => unknown;
type Maker = (site: number) => Probe;

/** A probe gives back what the original expression would have. */
const makers = { __proto__: null } as unknown as Record<string, Maker | undefined>;
makers[KINDS.branch] = (site) => () => {
  if (isRecording) branch(site);
  else if (overheard) overhearLiterals(site);
};
makers[KINDS.test] = (site) => (value: unknown) => test(site, value);
makers[KINDS.nullish] = (site) => (value: unknown) => {
  test(site, value === undefined || value === null);
  return value;
};
// Each `case` of a `switch` is a comparison. Those with a literal have sites in a row.
makers[KINDS.cases] = (site) => (value: unknown, literals: readonly unknown[]) => {
  if (isRecording) for (let at = 0; at < literals.length; at++) compare(site + at, value, literals[at]);
  return value;
};
for (const [operator, kind = ""] of Object.entries(COMPARISONS)) {
  const holds = OPERATORS[operator];
  makers[kind] = (site) => (left: number, right: number) => {
    if (isRecording) compare(site, left, right);
    else if (overheard && typeof left === typeof right) overhear(left, right);
    return holds(left, right);
  };
  makers[kind.toUpperCase()] = (site) => (left: number, right: number) => {
    if (isRecording) compare(site, left, right);
    else if (overheard && typeof left === typeof right) overhear(left, right);
    return test(site - 2, holds(left, right));
  };
}

/** The probes of one module, whose sites count from `base`. Its code finds each under the number of its site. */
class ModuleProbes {
  [site: number]: Probe | undefined;
  readonly sought = sought;
  readonly tested = tested;
  readonly link = link;
  readonly soughtInChain = soughtInChain;
  private parsed: ModuleLiterals | undefined;

  constructor(
    private readonly name: string,
    readonly base: number,
    kinds: string,
    private readonly json: string,
  ) {
    for (let site = 0; site < kinds.length; site++) this[site] = makers[kinds[site]]?.(base + site);
  }

  get literals(): ModuleLiterals {
    this.parsed ??= parse(this.json) as ModuleLiterals;
    return this.parsed;
  }

  makeGlobal(): this {
    defineProperty(realm, this.name, { value: this });
    return this;
  }
}

const keyOf = (id: string, site: number): number => (parseInteger(id.slice(0, 8), 16) + site) | 0;

/** Modules with the same text share their sites. */
function register(id: string, kinds: string, literals: string): ModuleProbes {
  const known = byId[id];
  if (known) return known;
  const module = new ModuleProbes(nameOf(id), siteCount, kinds, literals);
  reserve(siteCount + kinds.length);
  const first = keyOf(id, 0);
  for (let site = 0; site < kinds.length; site++) keys[siteCount++] = first + site;
  byId[id] = modules[modules.length] = module;
  return module;
}

function moduleAt(site: number): ModuleProbes {
  let low = 0;
  for (let high = modules.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (modules[middle].base <= site) low = middle;
    else high = middle;
  }
  return modules[low];
}

const probes: Probes = {
  begin(most, keepsWords, moreSteps) {
    while (branchCount > 0) counts[branches[--branchCount]] = 0;
    while (comparisonCount > 0) counts[comparisons[--comparisonCount]] = 0;
    steps.earlier += steps.taken;
    steps.taken = 0;
    steps.most = most;
    stop = undefined;
    extension = moreSteps;
    words = keepsWords ? new WordCollector() : undefined;
    overheard = undefined;
    isRecording = true;
  },
  end() {
    isRecording = false;
    return steps.taken;
  },
  aside(work) {
    const [wasRecording, outer, heard] = [isRecording, overheard, [] as Overheard];
    isRecording = false;
    overheard = heard;
    try {
      work();
    } finally {
      isRecording = wasRecording;
      overheard = outer;
    }
    return heard;
  },
  stepsInAll: () => steps.earlier + steps.taken,
  diverged: () => stop,
  report(recorder) {
    for (let at = 0; at < branchCount; at++) recorder.branch(keys[branches[at]], counts[branches[at]]);
    for (let at = 0; at < comparisonCount; at++) {
      const site = comparisons[at];
      recorder.comparison(keys[site], sides[2 * site], sides[2 * site + 1]);
    }
  },
  wordsMet() {
    for (let at = 0; words && at < branchCount; at++) {
      const { base, literals } = moduleAt(branches[at]);
      const entered = literals.functions[branches[at] - base];
      if (entered) words.literals(entered);
    }
    return words?.met;
  },
  literalsMet() {
    const met: Words[] = [];
    for (let at = 0; at < branchCount; at++) {
      const { base, literals } = moduleAt(branches[at]);
      const entered = literals.functions[branches[at] - base];
      met[met.length] = entered ?? literals.top;
      if (entered) met[met.length] = literals.top;
    }
    return met;
  },
  literalsOf: (id) => byId[id]?.literals,
  keyOf,
};

/** Must come before any instrumented code runs. A realm has one set of probes, whichever bundle asks for them. */
export function installProbes(): Probes {
  if (!(PROBES in realm)) defineProperty(realm, PROBES, { value: { ...probes, register } });
  return (realm as unknown as Record<string, Probes>)[PROBES];
}
