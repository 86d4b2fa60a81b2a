import type { Random } from "../random.js";

/** The share of the work that goes to all arms alike, so that one with a bad start gets another chance. */
const EXPLORATION = 0.12;

/** An arm starts as if it had earned this much. More would keep the many useless arms busy for a long time. */
const PRIOR_REWARD = 0.1;
const PRIOR_WORK = 500;

/** Shares work among arms by the reward that each has earned for its work. */
export class Bandit {
  private readonly rewards: Float64Array;
  private readonly work: Float64Array;
  private readonly pulls: Float64Array;
  private readonly cumulative: Float64Array;
  private sinceUpdate = 0;
  private total = 0;

  constructor(arms: number) {
    this.rewards = new Float64Array(arms).fill(PRIOR_REWARD);
    this.work = new Float64Array(arms).fill(PRIOR_WORK);
    this.pulls = new Float64Array(arms).fill(1);
    this.cumulative = new Float64Array(arms);
    this.update();
  }

  choose(random: Random): number {
    const { cumulative } = this;
    const roll = random.fraction() * cumulative[cumulative.length - 1];
    let arm = 0;
    while (cumulative[arm] < roll) arm++;
    return arm;
  }

  record(arm: number, reward: number, work: number): void {
    this.rewards[arm] += reward;
    this.work[arm] += work;
    this.pulls[arm]++;
    this.total++;
    if (++this.sinceUpdate * 16 > Math.min(this.total, 1024) || work > 12 * PRIOR_WORK) this.update();
  }

  /** An arm's share of the work, divided by its mean cost, is how often it should be pulled. */
  private update(): void {
    const { rewards, work, pulls, cumulative } = this;

    const merits = rewards.map((reward, arm) => reward / work[arm]);
    const total = merits.reduce((sum, merit) => sum + merit, 0);
    let sum = 0;
    for (let arm = 0; arm < merits.length; arm++) {
      const share = ((1 - EXPLORATION) * merits[arm]) / total + EXPLORATION / merits.length;
      sum += (share * pulls[arm]) / work[arm];
      cumulative[arm] = sum;
    }
    this.sinceUpdate = 0;
  }
}
