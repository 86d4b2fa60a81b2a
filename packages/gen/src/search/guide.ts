// Steers by the arms and branches that tests take.
import type { Anatomy } from "../anatomy.js";
import { mix, type Random } from "../random.js";
import type { Subject } from "../subject.js";

import { Counter } from "./counter.js";

const LOGARITHMS = Float32Array.from({ length: 256 }, (_, count) => Math.log2(1 + count));
/** How many tests in turn a combination of rare feats surprises in. */
const SURPRISES = 3;

const MOST_WEIGHT = 6;
const TESTS_BETWEEN_WEIGHINGS = 200;

/** A feat is to take a branch at least once, twice or three times in a test. A repair that cascades is one. */
const FEATS_PER_SITE = 3;

/** A feat is rare if fewer than one test in this many performs it. */
const RARE = 12;

/** An input that performed a rare feat. */
export interface Lead {
  readonly anatomy: Anatomy;
  /** Whether the last test performed it too. */
  holds(): boolean;
}

export class Guide {
  private readonly counts: Int32Array;
  private readonly sites: Int32Array;
  private readonly weights: Float32Array;
  /** For each feat, how many tests performed it, a small one of them, and a recent one. */
  private readonly performers: Int32Array;
  private readonly examples: (Anatomy | undefined)[];
  private readonly recent: (Anatomy | undefined)[];
  private tests = 0;
  private readonly combinations = new Counter();
  /** The last test, if few before it performed its combination of rare feats. */
  surprise: Lead | undefined;

  constructor(
    subject: Subject,
    private readonly random: Random,
  ) {
    const { coverage } = subject.machine;
    this.counts = coverage?.counts ?? new Int32Array();
    this.sites = subject.sites;
    this.weights = new Float32Array(this.sites.length).fill(1);
    this.performers = new Int32Array(this.sites.length * FEATS_PER_SITE);
    this.examples = Array.from(this.performers, () => undefined);
    this.recent = this.examples.slice();
  }

  /**
   * Notes the test that has just run, and gives its richness. Taking a branch again adds less and less, so a
   * rich input uses many of them, and growth in a place that the program ignores adds nothing.
   */
  note(anatomy: Anatomy): number {
    const { sites, counts, performers, weights } = this;
    const tests = ++this.tests;
    let richness = 0;
    let [combination, rarest] = [0, -1];
    for (let at = 0; at < sites.length; at++) {
      const count = counts[sites[at]];
      if (count === 0) continue;
      richness += weights[at] * LOGARITHMS[Math.min(count, 255)];
      const first = at * FEATS_PER_SITE;
      for (let feat = first; feat < first + Math.min(count, FEATS_PER_SITE); feat++) {
        if (performers[feat]++ * RARE >= tests || !anatomy.whole) continue;
        this.keep(feat, anatomy);
        combination = mix(combination, feat);
        if (rarest < 0 || performers[feat] < performers[rarest]) rarest = feat;
      }
    }
    this.surprise = undefined;
    if (rarest >= 0 && this.combinations.add(combination) < SURPRISES)
      this.surprise = this.leadOf(anatomy, rarest);
    if (tests % TESTS_BETWEEN_WEIGHINGS === 0) {
      for (let at = 0; at < sites.length; at++) {
        weights[at] = Math.min(MOST_WEIGHT, Math.sqrt(tests / (1 + performers[at * FEATS_PER_SITE])));
      }
    }
    return richness;
  }

  /** A smaller example is quicker to test, and a change to it is likelier to matter. */
  private keep(feat: number, anatomy: Anatomy): void {
    this.recent[feat] = anatomy;
    const kept = this.examples[feat];
    if (kept === undefined || anatomy.size <= kept.size + (this.random.chance(0.2) ? 4 : 0))
      this.examples[feat] = anatomy;
  }

  /** The rarer a feat, the likelier it is to be followed up. */
  lead(): Lead | undefined {
    const { performers, examples, tests } = this;
    const rarity = (feat: number): number =>
      examples[feat] && performers[feat] * RARE <= tests ? 1 / Math.sqrt(performers[feat]) : 0;
    const feat = this.random.weighted([...performers.keys()], rarity);
    const anatomy = (this.random.chance(0.5) ? examples : this.recent)[feat];
    if (anatomy === undefined || rarity(feat) === 0) return undefined;
    return this.leadOf(anatomy, feat);
  }

  private leadOf(anatomy: Anatomy, feat: number): Lead {
    const site = this.sites[Math.floor(feat / FEATS_PER_SITE)];
    return { anatomy, holds: () => this.counts[site] > feat % FEATS_PER_SITE };
  }
}
