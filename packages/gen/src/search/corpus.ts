// The corpus holds the inputs that are worth editing. A feature is something that a test did, and each feature keeps
// two inputs that have it.
import { CONTEXTS, EQUAL, OUTCOMES, type Trace } from "@pun-lang/interpreter/internal";
import { RARE_SIZE } from "../draw/sizes.js";
import type { Operands } from "../edit/operands.js";
import { hasRelatedTwins } from "../edit/twins.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Measure } from "../input/measure.js";
import type { Random } from "../input/random.js";
import type { Problem } from "../problem.js";

export interface Entry {
  readonly measure: Measure;
  /** The anatomy and the operands are worked out when they are first needed. */
  anatomy: Anatomy | undefined;
  operands: Operands | undefined;
}

/** Features compete only within a pool, or those of large inputs would all seem rarer than the rest. */
type Pool = Feature[];

export interface Feature {
  /** This many inputs have had the feature. */
  hits: number;
  /** This much work has gone into editing its inputs. */
  work: number;
  /**
   * These are the smallest and the latest input to have it. For a comparison, only the inputs that came closest count.
   */
  smallest: Entry;
  latest: Entry;
  /** If the feature is a comparison, these say which one, and how far apart its sides were in those two inputs. */
  readonly site: number;
  distance: number;
  /** The comparison's left side was this. */
  left: number;
}

// There are six kinds of feature. Their numbers are part of a feature's key.

/** The test took a branch. */
const BRANCH = 0;
/** The test took a branch in a certain calling context. */
const CONTEXT = 1;
/** The test took a branch about a certain number of times. */
const COUNT = 2;
/** A comparison in the test had a certain outcome. */
const COMPARISON = 3;
/** The input had about a certain size. */
const SIZE = 4;
/**
 * The test took a branch an odd number of times. Where two related parameters go through the same code, their runs have
 * then parted, and only one of them took it.
 */
const PARTING = 5;

/** `without` switches each kind of feature off by the name that stands at its number. */
const SWITCHES = ["branches", "contexts", "counts", "comparisons", "sizes", "partings"];

/** The input to edit comes from each pool of features in proportion to its weight. */
const POOLS = {
  /** This pool holds branches, partings and equalities, and strongly favours the rarest. */
  branch: 0.7,
  /**
   * This pool holds branches taken up to three times, branches in their contexts, and comparisons that came out equal.
   */
  detail: 0.45,
  /**
   * This pool holds branches taken more often, and large sizes. A larger share would find more bugs that need bulk,
   * and slow all tests.
   */
  bulk: 0.08,
  /** This pool holds the comparisons that have never come out equal, with how close each has come. */
  distance: 0.17,
  /** This pool holds what rejected inputs did. */
  rejected: 0.07,
} as const;

type PoolName = keyof typeof POOLS;
const POOL_NAMES = Object.keys(POOLS) as PoolName[];

/** A branch has been taken by no input, by rejected ones alone, or by an accepted one. */
const TAKERS = { none: 0, rejected: 1, accepted: 2 };

/** An equality is a feature in two pools. This offset gives the second feature a key of its own. */
const EQUALITIES = 2 ** 24;

/** Puts a count in a bucket: 1, 2, 3, 4 to 5, 6 to 7, 8 to 11, and so on, with two buckets to each doubling. */
function roughly(count: number): number {
  const power = 31 - Math.clz32(count);
  return count < 4 ? count : Math.min(31, 2 * power + ((count >> (power - 1)) & 1));
}

/**
 * A feature wears with each input that has it and with the work spent on it, and the least worn is edited next.
 * Weighing that by size keeps tests quick, but misses bugs that need bulk.
 */
const wear = ({ hits, work, smallest }: Feature, bySize: boolean): number =>
  (hits + work / 5000) * (bySize ? smallest.measure.size + 4 : 1);

export class Corpus {
  /** This many inputs had been accepted when one last took a new branch, or a known one in a new context. */
  private lastDiscovery = 0;
  /** This many inputs had been accepted when any input last had a new feature, or came much closer in a comparison. */
  private lastProgress = 0;
  /** This many branches have been taken, by accepted inputs or by rejected ones. */
  branchesTaken = 0;
  accepted = 0;
  rejected = 0;
  /** This is set once an input has met the precondition, and yet has been rejected for checking nothing. */
  hasVacuous = false;
  /** This is set once an input whose floats are all finite has been accepted. */
  hasFinite = false;
  /** The largest accepted input had this size. */
  largest = 0;
  private readonly features = new Map<number, Feature>();
  private readonly pools = Object.fromEntries(
    POOL_NAMES.map((name): [PoolName, Pool] => [name, []]),
  ) as Record<PoolName, Pool>;
  /** This marks the comparisons that have come out equal. */
  private readonly equalled: Uint8Array;
  /** This says of each branch which inputs have taken it. */
  private readonly reached: Uint8Array;
  private readonly trace: Trace;
  private readonly hasPairs: boolean;
  private readonly totals: Int32Array;
  private readonly uses: readonly boolean[];

  constructor(
    problem: Problem,
    private readonly random: Random,
    without: readonly string[],
  ) {
    const { trace } = problem;
    this.trace = trace;
    this.hasPairs = hasRelatedTwins(problem);
    this.equalled = new Uint8Array(trace.comparisons.length / OUTCOMES);
    this.reached = new Uint8Array(trace.hits.length);
    this.totals = new Int32Array(trace.hits.length / CONTEXTS);
    this.uses = SWITCHES.map(
      (name, kind) => !without.includes(name) && !(kind <= COUNT && without.includes("branches")),
    );
  }

  get sinceDiscovery(): number {
    return this.accepted - this.lastDiscovery;
  }

  get sinceProgress(): number {
    return this.accepted - this.lastProgress;
  }

  get details(): number {
    return this.pools.detail.length;
  }

  /** There are distances to close while some comparison has never come out equal. */
  get hasDistances(): boolean {
    return this.pools.distance.length > 0;
  }

  /**
   * Ends the replay of an earlier search's inputs. The corpus then acts as if `quiet` more inputs had brought no
   * discovery.
   */
  takeOver(quiet: number): void {
    this.rejected = 0;
    this.lastDiscovery -= quiet;
  }

  /** Notes the input that has just run. Unless its comparisons were traced, it is kept only if it took a new branch. */
  note(measure: Measure, accepted: boolean): void {
    if (accepted) this.accepted++;
    else this.rejected++;
    if (accepted && measure.size > this.largest) this.largest = measure.size;
    this.hasFinite ||= accepted && measure.finite;
    if (this.trace.comparing || (accepted && this.tookNewBranch()))
      this.addFeatures({ measure, anatomy: undefined, operands: undefined }, accepted);
  }

  private addFeatures(entry: Entry, accepted: boolean): void {
    const { trace, totals, pools, reached } = this;
    const { measure } = entry;
    const ordinary = accepted ? pools.detail : pools.rejected;
    const bulk = accepted ? pools.bulk : pools.rejected;
    for (let at = 0; at < trace.branchCount; at++) {
      const slot = trace.branches[at];
      totals[(slot / CONTEXTS) | 0] += trace.hits[slot];
      if (reached[slot] === TAKERS.none) this.branchesTaken++;
      if (accepted && reached[slot] !== TAKERS.accepted) this.lastDiscovery = this.accepted;
      reached[slot] = Math.max(reached[slot], accepted ? TAKERS.accepted : TAKERS.rejected);
      if (accepted && slot % CONTEXTS !== 0) this.see(CONTEXT, slot, entry, ordinary);
      if (accepted && this.hasPairs && trace.hits[slot] % 2 === 1)
        this.see(PARTING, slot, entry, pools.branch);
    }
    for (let at = 0; at < trace.branchCount; at++) {
      const site = (trace.branches[at] / CONTEXTS) | 0;
      const count = totals[site];
      if (count === 0) continue;
      totals[site] = 0;
      if (accepted) this.see(BRANCH, site, entry, pools.branch);
      this.see(COUNT, 32 * site + roughly(count), entry, count < 4 ? ordinary : bulk);
    }
    for (let at = 0; at < trace.comparisonCount; at++) {
      const slot = trace.comparisons[at];
      const site = (slot / OUTCOMES) | 0;
      const distance = trace.left[slot] - trace.right[slot];
      if (slot % OUTCOMES === EQUAL) {
        if (this.equalled[site] === 0) this.closeDistance(site);
        this.see(COMPARISON, slot, entry, ordinary);
        if (accepted) this.see(COMPARISON, slot + EQUALITIES, entry, pools.branch);
      } else if (this.equalled[site] === 0 && Number.isFinite(distance))
        this.see(COMPARISON, accepted ? slot : -1 - slot, entry, pools.distance, slot);
    }
    this.see(SIZE, roughly(measure.size), entry, measure.size < 8 ? ordinary : bulk);
  }

  private closeDistance(site: number): void {
    this.equalled[site] = 1;
    this.pools.distance = this.pools.distance.filter((feature) => feature.site !== site);
  }

  private tookNewBranch(): boolean {
    const { branches, branchCount } = this.trace;
    for (let at = 0; at < branchCount; at++) if (this.reached[branches[at]] !== TAKERS.accepted) return true;
    return false;
  }

  private see(kind: number, id: number, entry: Entry, pool: Pool, slot = -1): void {
    if (!this.uses[kind] || (pool === this.pools.bulk && entry.measure.size > RARE_SIZE)) return;
    const key = (16 * id + 2 * kind + Number(pool === this.pools.rejected)) | 0;
    const feature = this.features.get(key);
    const left = slot < 0 ? 0 : this.trace.left[slot];
    const distance = slot < 0 ? 0 : left - this.trace.right[slot];
    if (feature === undefined) {
      const site = Math.floor(slot / OUTCOMES);
      const created = { hits: 1, work: 0, smallest: entry, latest: entry, site, distance, left };
      this.features.set(key, created);
      pool.push(created);
      if (pool !== this.pools.bulk) this.lastProgress = this.accepted;
      return;
    }
    const nearer = Math.abs(feature.distance) - Math.abs(distance);
    if (nearer < 0) return;
    const { size } = entry.measure;
    const least = feature.smallest.measure.size;
    if (nearer > Math.abs(distance)) this.lastProgress = this.accepted;
    if (nearer > 0) Object.assign(feature, { distance, left, hits: 1, work: feature.work / 2 });
    if (nearer > 0 || size < least) feature.smallest = entry;
    if (nearer > 0 || size <= 2 * least + 20) feature.latest = entry;
    feature.hits++;
  }

  /** Picks the feature whose inputs to edit next. Of a few random ones, it takes the least worn. */
  pick(among: readonly PoolName[] = POOL_NAMES): Feature | undefined {
    const { random, pools } = this;
    const pool = random.weighted(among, (one) => (pools[one].length > 0 ? POOLS[one] : 0));
    const features = pools[pool];
    // A branch that few inputs take deserves its work, however large they are.
    const bySize = pool !== "branch" && pool !== "distance";
    const rounds = bySize ? 3 : Math.min(64, 2 + features.length / 4);
    let best: Feature | undefined = random.pick(features);
    for (let round = 1; best && round < rounds; round++) {
      const rival = random.pick(features);
      if (wear(rival, bySize) < wear(best, bySize)) best = rival;
    }
    return best;
  }

  entryOf(feature: Feature): Entry {
    return this.random.chance(0.7) ? feature.latest : feature.smallest;
  }

  /** Lists every entry, pool by pool. In each pool, those of rare features come first. */
  entries(): Entry[] {
    const all = Object.values(this.pools).flatMap((features) => features.toSorted((a, b) => a.hits - b.hits));
    return [...new Set(all.flatMap(({ smallest, latest }) => [smallest, latest]))];
  }
}
