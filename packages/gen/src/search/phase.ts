// The phase says how a search is going, which decides which arms get its work. The cheap methods go first, and the
// costly ones wake if those stall.
import type { Problem } from "../problem.js";
import type { Corpus } from "./corpus.js";

export interface Phase {
  /** The code has few features and has shown no new one for a while, so quick tests are worth more than good ones. */
  readonly explored: boolean;
  /** The cheap methods do not get far: most inputs are rejected, all are small, or the code has more to show. */
  readonly stalled: boolean;
  /** The precondition lets almost nothing through. */
  readonly sparse: boolean;
}

/** A precondition is sparse if it lets fewer than one new input through in this many attempts. */
export const SPARSE = 1000;

/** Code has few features if the corpus's `detail` pool holds fewer than this many. */
const FEW_FEATURES = 64;

/** The cheap methods get this many attempts before slow progress counts as a stall. */
const ATTEMPTS_BEFORE_STALL = 256;

/** Code with few features counts as explored once this many accepted inputs in a row have reached no new branch. */
const QUIET_TESTS = 500;

/** Inputs count as small until one has this many constructors more than the smallest possible input. */
const SMALL_GROWTH = 12;

/** A precondition is choosy if it rejects clearly more inputs than it accepts. */
const isChoosy = ({ accepted, rejected }: Corpus): boolean => rejected > 1.2 * accepted + 24;

export function hasStalled({ shapes, leastSize }: Problem, corpus: Corpus, attempts: number): boolean {
  const isSmall = corpus.largest < leastSize + SMALL_GROWTH && shapes.some(({ grows }) => grows);
  const lags = isSmall || corpus.details >= FEW_FEATURES || corpus.hasDistances;
  return isChoosy(corpus) || (lags && attempts >= ATTEMPTS_BEFORE_STALL);
}

/**
 * Code takes twice as long to count as explored if nothing is rejected, since drawing afresh is then cheap too, and
 * more varied than a walk.
 */
export const isExplored = (corpus: Corpus): boolean =>
  corpus.sinceDiscovery > (corpus.rejected > 0 ? QUIET_TESTS : 2 * QUIET_TESTS) &&
  corpus.details < (isChoosy(corpus) ? FEW_FEATURES : 2 * FEW_FEATURES);

/** Guidance gets this many accepted inputs in any case. */
const LEAST_GUIDED = 1000;

/** After those it has run dry if this many in a row have made no progress. */
const PATIENCE = 500;

export const hasRunDry = ({ accepted, sinceProgress }: Corpus): boolean =>
  accepted >= LEAST_GUIDED && sinceProgress > PATIENCE;
