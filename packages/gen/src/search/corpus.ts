// The inputs that are worth editing. A feature is something that a test did, and each keeps two inputs that have it.
import { CONTEXTS, EQUAL, OUTCOMES, type Trace } from "@pun-lang/interpreter/internal";
import type { Operands } from "../edit/editor.js";
import type { Anatomy } from "../input/anatomy.js";
import type { Measure } from "../input/measure.js";
import { mix, type Random } from "../input/random.js";
import type { Subject } from "../subject/subject.js";
import { CORPUS, POOLS, SCHEDULE, SIZES } from "../tuning.js";
import { Table } from "./table.js";

export interface Entry {
  readonly measure: Measure;
  /** Both are worked out when first needed. */
  anatomy: Anatomy | undefined;
  operands: Operands | undefined;
  /** Whether narrowing has looked for a counterexample with its constructors. */
  refuted: boolean;
}

/** Features compete only within a pool, or those of large inputs would all seem rarer than the rest. */
interface Pool {
  features: Feature[];
  /** The mean work of an edit of its inputs. */
  cost: number;
}

export interface Feature {
  readonly pool: Pool;
  /** How many inputs had it. */
  hits: number;
  /** The work that has gone into editing them. */
  work: number;
  /** Of those that came closest, if it is a comparison. */
  smallest: Entry;
  latest: Entry;
  /** For a comparison: which one, and how far apart its sides were in those two inputs. */
  readonly site: number;
  distance: number;
}

/**
 * A branch, that in a context, that taken about so many times, an outcome of a comparison, the set of those that came
 * out equal, and a rough size.
 */
const [BRANCH, CONTEXT, COUNT, COMPARISON, BOUNDARY, SIZE] = [0, 1, 2, 3, 4, 5];
const SWITCHES = ["branches", "contexts", "counts", "comparisons", "boundaries", "sizes"];

type PoolName = keyof typeof POOLS;
const POOL_NAMES = Object.keys(POOLS) as PoolName[];
const ACCEPTED: readonly PoolName[] = ["branch", "detail", "bulk"];
const emptyPool = (): Pool => ({ features: [], cost: 0 });

/** Sets the features of an equality in two pools apart. */
const EQUALITIES = 2 ** 24;

const MOST_ROUNDS = 64;

/** 1, 2, 3, 4 to 5, 6 to 7, 8 to 11, and so on, with two to each doubling. */
function roughly(count: number): number {
  const power = 31 - Math.clz32(count);
  return count < 4 ? count : Math.min(31, 2 * power + ((count >> (power - 1)) & 1));
}

/** To count its size keeps tests quick, and misses bugs that need bulk. */
const wear = ({ hits, work, smallest }: Feature, bySize: boolean): number =>
  (hits + work / CORPUS.workPerHit) * (bySize ? smallest.measure.size + 4 : 1);

export class Corpus {
  /** How many inputs had been accepted when one last took a new branch, or a known one in a new context. */
  private lastDiscovery = 0;
  accepted = 0;
  /** Where a random walk among accepted inputs of the usual sizes has got to. */
  roaming: Entry | undefined;
  private readonly features: Feature[] = [];
  private readonly indices = new Table();
  private readonly pools: Readonly<Record<PoolName, Pool>> = {
    branch: emptyPool(),
    distance: emptyPool(),
    detail: emptyPool(),
    bulk: emptyPool(),
    rejected: emptyPool(),
  };
  /** The comparisons that have come out equal, and the branches that accepted inputs have taken. */
  private readonly equalled: Uint8Array;
  private readonly reached: Uint8Array;
  private readonly trace: Trace;
  private readonly totals: Int32Array;
  private readonly uses: readonly boolean[];
  /** Of the input that is being noted. */
  private rarity = 0;

  constructor(
    { trace, shapes }: Subject,
    private readonly random: Random,
    without: readonly string[],
  ) {
    this.trace = trace;
    this.equalled = new Uint8Array(trace.comparisons.length / OUTCOMES);
    this.reached = new Uint8Array(trace.hits.length);
    this.totals = new Int32Array(trace.hits.length / CONTEXTS);
    // Where inputs can grow, nearly each has a set of equalities of its own.
    const grows = shapes.some((shape) => shape.grows);
    this.uses = SWITCHES.map((name, kind) => !without.includes(name) && !(kind === BOUNDARY && grows));
  }

  get sinceDiscovery(): number {
    return this.accepted - this.lastDiscovery;
  }

  /** How much is left to explore. A program with many features has many combinations of them. */
  get effort(): number {
    const { livelyTests, richFeatures, leastEffort } = SCHEDULE;
    const rich = this.pools.detail.features.length / richFeatures;
    const left = Math.max(rich, livelyTests / (1 + this.sinceDiscovery));
    return Math.min(1, Math.max(leastEffort, left * left * left));
  }

  /** Whether to work out all the features of the next test. With little left to explore, only a sample is worth that. */
  wantsStudy({ size }: Measure): boolean {
    return size < CORPUS.alwaysStudied || this.random.chance(CORPUS.studyFactor * this.effort);
  }

  /**
   * Notes the input that has just run. Gives a reward from 0 to 1, for how rare its features are. Unless it is to be
   * `studied`, it is kept only if it took a new branch.
   */
  note(measure: Measure, accepted: boolean, studied: boolean): number {
    const entry: Entry = { measure, anatomy: undefined, operands: undefined, refuted: false };
    if (accepted) this.accepted++;
    // Removing is easier than adding, so the walk seldom takes a step down.
    if (
      accepted &&
      measure.size <= SIZES.usual &&
      (measure.size >= (this.roaming?.measure.size ?? 0) || this.random.chance(CORPUS.descentShare))
    )
      this.roaming = entry;
    return studied || (accepted && this.tookNewBranch()) ? this.study(entry, accepted) : 0;
  }

  private study(entry: Entry, accepted: boolean): number {
    const { trace, totals, pools, reached } = this;
    const { measure } = entry;
    const ordinary = accepted ? pools.detail : pools.rejected;
    const bulk = accepted ? pools.bulk : pools.rejected;
    this.rarity = 0;
    for (let at = 0; at < trace.branchCount; at++) {
      const slot = trace.branches[at];
      totals[(slot / CONTEXTS) | 0] += trace.hits[slot];
      if (accepted && reached[slot] === 0) {
        reached[slot] = 1;
        this.lastDiscovery = this.accepted;
      }
      if (accepted && slot % CONTEXTS !== 0) this.see(CONTEXT, slot, entry, ordinary);
    }
    for (let at = 0; at < trace.branchCount; at++) {
      const site = (trace.branches[at] / CONTEXTS) | 0;
      const count = totals[site];
      if (count === 0) continue;
      totals[site] = 0;
      if (accepted) this.see(BRANCH, site, entry, pools.branch);
      this.see(COUNT, 32 * site + roughly(count), entry, count < 4 ? ordinary : bulk);
    }
    let equalities = 0;
    for (let at = 0; at < trace.comparisonCount; at++) {
      const slot = trace.comparisons[at];
      const site = (slot / OUTCOMES) | 0;
      const distance = trace.left[slot] - trace.right[slot];
      if (slot % OUTCOMES === EQUAL) {
        if (this.equalled[site] === 0) this.closeDistance(site);
        this.see(COMPARISON, slot, entry, ordinary);
        if (accepted) this.see(COMPARISON, slot + EQUALITIES, entry, pools.branch);
        equalities = (equalities + mix(site, 1)) | 0;
      } else if (this.equalled[site] === 0 && Number.isFinite(distance))
        this.see(COMPARISON, accepted ? slot : -1 - slot, entry, pools.distance, site, distance);
    }
    if (accepted) this.see(BOUNDARY, equalities >> 5, entry, ordinary);
    this.see(SIZE, roughly(measure.size), entry, measure.size < 8 ? ordinary : bulk);
    return Math.min(1, this.rarity) * (accepted ? 1 : POOLS.rejected);
  }

  private closeDistance(site: number): void {
    const { distance } = this.pools;
    this.equalled[site] = 1;
    distance.features = distance.features.filter((feature) => feature.site !== site);
  }

  private tookNewBranch(): boolean {
    const { branches, branchCount } = this.trace;
    for (let at = 0; at < branchCount; at++) if (this.reached[branches[at]] === 0) return true;
    return false;
  }

  private see(kind: number, id: number, entry: Entry, pool: Pool, site = -1, distance = 0): void {
    if (!this.uses[kind] || (pool === this.pools.bulk && entry.measure.size > SIZES.rare)) return;
    const key = (16 * id + 2 * kind + Number(pool === this.pools.rejected)) | 0;
    const feature = this.features[this.indices.get(key) - 1];
    if (feature === undefined) {
      const created = { pool, hits: 1, work: 0, smallest: entry, latest: entry, site, distance };
      this.indices.set(key, this.features.push(created));
      pool.features.push(created);
      this.rarity++;
      return;
    }
    const nearer = Math.abs(feature.distance) - Math.abs(distance);
    if (nearer < 0) return;
    const { size } = entry.measure;
    const least = feature.smallest.measure.size;
    if (nearer > 0) Object.assign(feature, { distance, hits: 1, work: feature.work / 2 });
    if (nearer > 0 || size < least) feature.smallest = entry;
    if (nearer > 0 || size <= CORPUS.latestFactor * least + CORPUS.latestSlack) feature.latest = entry;
    feature.hits++;
    this.rarity += 1 / (feature.hits * feature.hits);
  }

  /** The feature whose inputs to edit next: of a few, the one that has had the fewest inputs and the least work. */
  pick(among: readonly PoolName[] = POOL_NAMES): Feature | undefined {
    const { random, pools } = this;
    const pool = random.weighted(among, (one) =>
      pools[one].features.length > 0 ? POOLS[one] / (pools[one].cost + CORPUS.usualCost) : 0,
    );
    const { features } = pools[pool];
    // A branch that few inputs take deserves its work, however large they are.
    const bySize = pool !== "branch" && pool !== "distance";
    const rounds = bySize ? CORPUS.tournament : Math.min(MOST_ROUNDS, 2 + features.length / 4);
    let best: Feature | undefined = random.pick(features);
    for (let round = 1; best && round < rounds; round++) {
      const rival = random.pick(features);
      if (wear(rival, bySize) < wear(best, bySize)) best = rival;
    }
    return best;
  }

  pickAccepted(): Feature | undefined {
    return this.pick(ACCEPTED);
  }

  charge(feature: Feature, work: number): void {
    feature.work += work;
    feature.pool.cost += (work - feature.pool.cost) / 256;
  }

  entryOf(feature: Feature): Entry {
    return this.random.chance(CORPUS.latestShare) ? feature.latest : feature.smallest;
  }

  /** Every entry, by pool, and in each pool those of rare features first. */
  entries(): Entry[] {
    const all = Object.values(this.pools).flatMap(({ features }) =>
      features.toSorted((a, b) => a.hits - b.hits),
    );
    return [...new Set(all.flatMap(({ smallest, latest }) => [smallest, latest]))];
  }
}
