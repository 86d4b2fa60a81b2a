// The numbers that were tuned on the benchmark, each with what it trades. Work is in steps of compiled code.

export const SCHEDULE = {
  /** What a test costs beside its work, since a run has only so many. More makes runs slower and sharper. */
  workPerTest: 2000,
  /** An attempt costs this much beyond its counted steps. */
  workPerAttempt: 200,
  /** An arm's share lies between these multiples of its prior one. A wider range follows luck further. */
  leastFavour: 0.04,
  mostFavour: 8,
  /** The reward for any new test, for each constructor up to `SIZES.usual`. It rules once nothing else is new. */
  testReward: 0.0002,
  /** Below this mean reward for a test, the search spends less on each: in proportion, and down to `leastEffort`. */
  livelyReward: 0.01,
  leastEffort: 0.05,
  /** A fixed share is not cut until it has had this much work. */
  trialWork: 400_000,
  /** A new arm starts as if it had done this much work at the usual reward. More takes longer to learn. */
  priorWork: 30_000,
  /** How much of an arm's record is kept at each review. More is steadier, and slower to notice a change. */
  memory: 0.98,
  attemptsPerReview: 64,
} as const;

/** The prior share of each arm. An edit's is split among the shapes that it applies to. */
export const SHARES = {
  small: 3,
  random: 6,
  narrow: 3,
  terms: 3,
  vary: 3,
  redraw: 4,
  insert: 3,
  extend: 3,
  repeat: 1,
  delete: 1.5,
  splice: 1.5,
  swap: 0.5,
  pattern: 1.5,
  word: 1.5,
  nudge: 2,
  rename: 1,
  operand: 2,
  secant: 1,
  call: 4,
  refill: 1.5,
} as const;

/** Refutation earns nothing until it has found the bug, so its shares of the work are fixed. */
export const REFUTATION = { afresh: 0.1, nearby: 0.1, systematic: 0.02, puzzle: 2.5 } as const;

/** All that the option `without` can switch off: arms, kinds of feature, and what is added to an edit. */
export const TECHNIQUES: readonly string[] = [
  ...Object.keys(SHARES).filter((name) => name !== "terms"),
  ...[
    "afresh",
    "nearby",
    "systematic",
    "branches",
    "contexts",
    "counts",
    "comparisons",
    "twins",
    "diverge",
    "repair",
    "grow",
    "stack",
  ],
];

/** How often the input to edit comes from each pool of features. */
export const POOLS = {
  /** Branches, the rarest by far the most. */
  branch: 0.2,
  /** Branches taken up to three times, in their contexts, and comparisons that came out equal. */
  detail: 0.45,
  /** Branches taken more often, and large sizes. More finds bugs that need bulk, and slows all tests. */
  bulk: 0.12,
  /** How close a comparison came that has never come out equal. */
  distance: 0.12,
  /** What rejected inputs did. */
  rejected: 0.03,
} as const;

export const CORPUS = {
  /** How many features compete for each pick. More leans harder to the rare ones. */
  tournament: 4,
  /** A feature is as worn by this much work on its inputs as by one more input that has it. */
  workPerHit: 5000,
  /** The power of its size by which an input is picked less. More keeps tests quick, and misses bugs that need bulk. */
  sizePenalty: 1,
  /** How often a feature's latest input is edited, and not its smallest. More roams further. */
  latestShare: 0.6,
  /** How much larger than the smallest the latest may be: a factor, and then constructors. */
  latestFactor: 2,
  latestSlack: 12,
  /** Taking an input apart costs as much as several edits. */
  editsPerPick: 4,
} as const;

export const EDITS = {
  /** How often an edit is also made in the parameters of the same type. */
  twinShare: 0.7,
  /** An edit that narrowing mends has an arm of its own, with this much of the plain one's share. */
  repairShare: 0.5,
  /** How often an edited input has its twins set apart again, and with how many tries. */
  divergeShare: 0.5,
  divergences: 5,
  /** So does an edit that is made many times over, with up to so many tries. */
  growthShare: 1,
  mostGrowth: 40,
  /** How often another edit follows before the input is tested. */
  stackShare: 0.25,
  /** How often the parameters that the precondition does not mention are drawn again after an edit. */
  varyShare: 0.5,
} as const;

export const SIZES = {
  usual: 64,
  /** A few fresh inputs are this large, or as large as a literal of the program, up to `most`. */
  rare: 320,
  rareShare: 0.02,
  most: 1100,
} as const;

/** For arbitraries. Sizes are in constructors, of which a binary tree has about two for each node. */
export const DRAWS = {
  largest: 60,
  small: 6,
  freshTries: 6,
  /** Each search that fills the pool ends at this many finds or this much work, or at `mostWork` if it has none. */
  poolFinds: 1500,
  poolWork: 3_000_000,
  mostWork: 80_000_000,
  poolPerSize: 8,
  /** More makes draws less alike, and slower. */
  edits: 10,
} as const;
