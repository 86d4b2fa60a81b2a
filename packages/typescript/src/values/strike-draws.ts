// Draws the faults of `unreliable`. An ordinal beyond the last call strikes nothing, so the draws go by how many calls
// recent runs have made.
import type { Drawer, Random } from "@pun-lang/gen/internal";

/** Users' stores hold these names. "Before" and "after" speak of the moment at which the call takes effect. */
export const KINDS = ["reject before", "reject after", "hold before", "hold after"] as const;

export type StrikeKind = (typeof KINDS)[number];

export interface Strike {
  readonly kind: StrikeKind;
  /** So many calls come before the one that is struck. */
  readonly at: number;
  /**
   * A hold lasts until this many other calls have ended. If it is negative, it counts turns of the microtask queue. At
   * 0, it lasts while anything else can go on.
   */
  readonly length: number;
}

export const isHold = (kind: StrikeKind): boolean => kind.startsWith("hold");

/** No drawn list strikes many more calls than this. */
const MOST_STRUCK = 48;

/** The draws go by the counts of this many runs. */
const RECENT = 64;

const HOLDS = KINDS.filter(isHold);
const REJECTIONS = KINDS.filter((kind) => !isHold(kind));

/** Most lists keep to a few kinds, since a rejection often ends the very work that a race needs. */
const MIXES = [KINDS, KINDS, HOLDS, HOLDS, REJECTIONS, [KINDS[0]], [KINDS[1]]];
/** Where calls have only ever come one after another, a hold seldom changes anything. */
const MIXES_WITHOUT_OVERLAP = [KINDS, REJECTIONS, REJECTIONS, [KINDS[0]], [KINDS[1]], [KINDS[1]]];
const OUTAGES = [REJECTIONS, [KINDS[0]], [KINDS[1]]];

const from = (first: number, length: number): number[] => Array.from({ length }, (_, at) => first + at);

function strikeAt(random: Random, at: number, kinds: readonly StrikeKind[]): Strike {
  const roll = random.fraction();
  const length = roll < 0.5 ? 0 : roll < 0.85 ? 1 + random.scaled(7) : -1 - random.scaled(15);
  return { kind: random.pick(kinds), at, length };
}

export class StrikeDraws {
  private readonly counts: number[] = [];
  private runs = 0;
  private mixes: readonly (readonly StrikeKind[])[] = MIXES_WITHOUT_OVERLAP;

  /** Takes note that a run has made so many calls. */
  saw(calls: number, haveOverlapped: boolean): void {
    if (haveOverlapped) this.mixes = MIXES;
    if (calls > 0) this.counts[this.runs++ % RECENT] = calls;
  }

  one(random: Random): Strike {
    return strikeAt(random, random.below((random.pick(this.counts) ?? 1) + 1), KINDS);
  }

  /** Gives none, a few, a run, a share of all the calls, or an outage. */
  forInput({ random }: Drawer): Strike[] {
    const roll = random.fraction();
    if (roll < 0.08 || this.runs === 0) return [];
    const calls = random.pick(this.counts);
    const anywhere = (): number => (random.chance(0.5) ? random.below(calls) : random.scaled(calls - 1));
    if (roll < 0.38) return this.at(random, Array.from({ length: random.pick([1, 1, 2, 2, 3]) }, anywhere));
    if (roll < 0.52) return this.at(random, from(anywhere(), 2 + random.scaled(8)));
    // Retries make more calls than have been seen.
    const reach = 3 * Math.max(calls, random.pick(this.counts), random.pick(this.counts)) + 6;
    const share = (first: number, rate: number): number[] =>
      from(first, Math.min(reach, Math.floor(MOST_STRUCK / rate))).filter(() => random.chance(rate));
    if (roll < 0.78) return this.at(random, share(0, random.pick([0.15, 0.3, 0.5, 0.9])));
    return this.at(random, share(random.chance(0.7) ? 0 : anywhere(), random.pick([0.8, 1])), OUTAGES);
  }

  /** An input has many applied calls, so most of them get no fault. How many do varies from input to input. */
  forAppliedCall(drawer: Drawer): Strike[] {
    const { random, swarm } = drawer;
    if (this.runs === 0 || !random.chance(swarm === 0 ? 0.4 : swarm > 0 ? 0.08 : 0.8)) return [];
    const calls = random.pick(this.counts);
    const roll = random.fraction();
    if (roll < 0.65) return this.at(random, [random.below(calls)]);
    if (roll < 0.8) return this.at(random, [random.below(calls), random.below(calls + 2)]);
    return this.at(random, from(random.below(calls), 2 + random.scaled(8)), OUTAGES);
  }

  private at(random: Random, ordinals: number[], mixes = this.mixes): Strike[] {
    const kinds = random.pick(mixes);
    // A call may be both late and rejected.
    const twice = ordinals.filter(() => random.chance(0.1));
    return [
      ...ordinals.map((at) => strikeAt(random, at, kinds)),
      ...twice.map((at) => strikeAt(random, at, HOLDS)),
    ].sort((a, b) => a.at - b.at);
  }
}
