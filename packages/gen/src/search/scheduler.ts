// Shares the work among the ways of proposing inputs, by the reward that each has earned for its work.
import type { Input } from "../input/measure.js";
import { SCHEDULE, SIZES } from "../tuning.js";

/** `walk` stands for all the edits of the corpus. */
export type MethodName = "small" | "random" | "narrow" | "refute" | "walk" | "vary" | "terms";

/** One way to propose inputs. */
export interface Arm {
  /** That of its method, or of its edit. */
  readonly name: string;
  readonly method: MethodName;
  /** A weight among the other arms, which rewards then move. A function gives a fixed share of all the work. */
  readonly share: number | ((effort: number) => number);
  /** An input, or several that follow from how those before them ran. `finished` if it never will have more. */
  propose(effort: number): Input | Iterator<Input> | "finished" | undefined;
}

export interface Account {
  readonly arm: Arm;
  reward: number;
  work: number;
  /** Its work since the start. The two above fade. */
  total: number;
  share: number;
  /** Its work, divided by its share at the time. The arm that is furthest behind goes next. */
  clock: number;
}

const LEAST_SHARE = 0.001;

export class Scheduler {
  accounts: Account[];
  /** As of the last review. */
  effort = 1;
  private attempts = 0;

  /** `delayOf` gives the work that is done before an arm starts. */
  constructor(
    arms: readonly Arm[],
    delayOf: (arm: Arm) => number,
    /** From 1 down to nearly 0: how much more a good test is worth than a quick one. */
    private readonly effortNow: () => number,
  ) {
    this.accounts = arms.map((arm) => ({ arm, reward: 0, work: 0, total: 0, share: 0, clock: delayOf(arm) }));
    this.review();
  }

  next(): Account {
    const { accounts } = this;
    let next = accounts[0];
    for (let at = 1; at < accounts.length; at++) if (accounts[at].clock < next.clock) next = accounts[at];
    return next;
  }

  /** `size` is given if the attempt gave a test. */
  charge(account: Account, spent: number, reward: number, size: number | undefined): void {
    const work = spent + (size === undefined ? 0 : SCHEDULE.workPerTest * this.effort);
    // To test the same value with another key shows less than to test a new one.
    const isNew = size !== undefined && account.arm.method !== "vary";
    account.reward += reward + (isNew ? SCHEDULE.testReward * (4 + Math.min(size, SIZES.usual)) : 0);
    account.work += work;
    account.total += work;
    account.clock += work / account.share;
    if (++this.attempts % SCHEDULE.attemptsPerReview === 0) this.review();
  }

  retire(account: Account): void {
    this.accounts = this.accounts.filter((other) => other !== account);
  }

  private review(): void {
    const { mostFavour, sharpness, priorWork, memory } = SCHEDULE;
    this.effort = this.effortNow();
    const earning = this.accounts.filter(({ arm }) => typeof arm.share === "number");
    const sum = (of: (account: Account) => number): number =>
      earning.reduce((total, one) => total + of(one), 1e-9);
    const usual = sum(({ reward }) => reward) / sum(({ work }) => work);
    for (const account of this.accounts) {
      const { share } = account.arm;
      const favour = (account.reward / usual + priorWork) / (account.work + priorWork);
      account.share =
        typeof share === "number"
          ? share *
            Math.max(1 / mostFavour, Math.min(mostFavour, favour)) **
              (sharpness - (sharpness - 1) * this.effort)
          : share(account.total < SCHEDULE.trialWork ? 1 : this.effort);
      account.reward *= memory;
      account.work *= memory;
    }
    const total = sum(({ share }) => share);
    // A share so small would put an arm to sleep for good after one attempt.
    for (const account of earning) account.share = Math.max(LEAST_SHARE, account.share / total);
  }
}
