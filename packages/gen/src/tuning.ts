// The numbers that were tuned on the benchmark, each with what it trades. Work is in steps of compiled code.

export const SCHEDULE = {
  /** What a test costs beside its work, since a run has only so many. More makes runs slower and sharper. */
  workPerTest: 3000,
  /** An attempt costs this much beyond its counted steps. */
  workPerAttempt: 200,
  /** An arm's share is within this factor of its prior one, either way. More follows luck further. */
  mostFavour: 4,
  /** At the least effort, that factor is raised to this power, so that the quickest arms get nearly all. */
  sharpness: 6,
  /** The reward for any new test, for each constructor up to `SIZES.usual`. It rules once nothing else is new. */
  testReward: 0.0005,
  /**
   * The effort for each test is full for this many tests after one took a new branch, and always in a program with this
   * many features. With fewer it falls as their cube, down to `leastEffort`. Fewer tests, or more features, give quicker passes.
   */
  livelyTests: 300,
  richFeatures: 200,
  leastEffort: 0.02,
  /** A fixed share is not cut until it has had this much work. */
  trialWork: 250_000,
  /** A new arm starts as if it had done this much work at the usual reward. More takes longer to learn. */
  priorWork: 10_000,
  /** How much of an arm's record is kept at each review. More is steadier, and slower to notice a change. */
  memory: 0.985,
  attemptsPerReview: 64,
} as const;

/** The prior share of each arm. An edit's is split among the shapes that it applies to. */
export const SHARES = {
  small: 3,
  random: 6,
  terms: 3,
  vary: 3,
  redraw: 5,
  insert: 10,
  extend: 1.5,
  repeat: 2,
  delete: 1.5,
  splice: 3,
  graft: 7,
  pattern: 1.5,
  word: 1.5,
  nudge: 1,
  operand: 0.5,
  secant: 1,
  call: 7,
} as const;

/** Narrowing is too slow to earn its share by rewards, and refutation earns none. So theirs are fixed, at full effort. */
export const NARROWING = {
  precondition: 0.3,
  /** Of the whole property: from nothing, near an input of the corpus, and skipping no choice. */
  afresh: 0.15,
  nearby: 0.15,
  systematic: 0.02,
  /** What `systematic` gets on a puzzle, whatever the effort. More solves larger ones, and slows those without an answer. */
  puzzle: 7,
  /** How often commands prefer to share their keys. */
  denseShare: 0.6,
} as const;

/** All that the option `without` can switch off: arms, kinds of feature, and what is added to an edit. */
export const TECHNIQUES: readonly string[] = [
  ...Object.keys(SHARES).filter((name) => name !== "terms"),
  ...[
    "narrow",
    "dense",
    "afresh",
    "nearby",
    "systematic",
    "branches",
    "contexts",
    "counts",
    "comparisons",
    "boundaries",
    "vacuity",
    "twins",
    "diverge",
    "repair",
    "grow",
    "roam",
  ],
];

/** How often the input to edit comes from each pool of features. */
export const POOLS = {
  /** Branches, the rarest by far the most. */
  branch: 0.3,
  /** Branches taken up to three times, in their contexts, and comparisons that came out equal. */
  detail: 0.45,
  /** Branches taken more often, and large sizes. More finds bugs that need bulk, and slows all tests. */
  bulk: 0.12,
  /** How close a comparison came that has never come out equal. */
  distance: 0.12,
  /** What rejected inputs did. */
  rejected: 0.05,
} as const;

export const CORPUS = {
  /** How many features compete for each pick. More leans harder to the rare ones. */
  tournament: 3,
  /** A feature is as worn by this much work on its inputs as by one more input that has it. */
  workPerHit: 5000,
  /** How often a feature's latest input is edited, and not its smallest. More roams further. */
  latestShare: 0.7,
  /** How much larger than the smallest the latest may be: a factor, and then constructors. */
  latestFactor: 2,
  latestSlack: 20,
  /** A pool whose edits cost more than this is picked less, so as to keep to its share of the work. */
  usualCost: 1000,
  /** At the least effort, how often the input to edit is simply the last one, and how often that may be a smaller one. */
  roamShare: 0.85,
  descentShare: 0.3,
  /** The share of tests whose features are all worked out, as a multiple of the effort. Those under this size always are. */
  studyFactor: 5,
  alwaysStudied: 8,
  /** Taking an input apart costs as much as several edits. */
  editsPerPick: 4,
} as const;

export const EDITS = {
  /** How often an edit is also made in the parameters of the same type. */
  twinShare: 0.7,
  /** How often an edited input has its twins set apart again, and with how many tries. */
  divergeShare: 0.8,
  divergences: 10,
  /** An edit that narrowing mends has an arm of its own, with this much of the plain one's share. */
  repairShare: 0.25,
  /** The same for an edit that is made many times over, with up to so many tries. */
  growthShare: 1,
  mostGrowth: 40,
  /** How often the parameters that the precondition does not mention are drawn again after an edit. */
  varyShare: 0.85,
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
  /** Each way of filling the pool ends at its work, or at this many finds. The search goes on to `mostWork` if it has none. */
  poolFinds: 1500,
  narrowingWork: 1_000_000,
  editingWork: 6_000_000,
  searchWork: 3_000_000,
  mostWork: 80_000_000,
  poolPerSize: 12,
  /** How many changes make a draw of one of the pool's values, and another value of the pool. More are less alike, and slower. */
  changes: 4,
  poolChanges: 8,
  triesPerChange: 8,
} as const;
