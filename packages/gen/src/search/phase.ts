// How a search is going, which decides who gets its work. The cheap methods go first, and the dear ones wake if they stall.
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

/** In features of detail, in attempts, in accepted inputs without a new branch, and in constructors. */
const [FEW_FEATURES, PATIENCE, QUIET, SMALL] = [64, 256, 500, 12];

const isChoosy = ({ accepted, rejected }: Corpus): boolean => rejected > 1.2 * accepted + 24;

export function hasStalled({ shapes, leastSize }: Problem, corpus: Corpus, attempts: number): boolean {
  const isSmall = corpus.largest < leastSize + SMALL && shapes.some(({ grows }) => grows);
  const lags = isSmall || corpus.details >= FEW_FEATURES || corpus.hasDistances;
  return isChoosy(corpus) || (lags && attempts >= PATIENCE);
}

/** Where nothing is rejected it takes longer, since drawing afresh is cheap there too, and more varied than a walk. */
export const isExplored = (corpus: Corpus): boolean =>
  corpus.sinceDiscovery > (corpus.rejected > 0 ? QUIET : 2 * QUIET) &&
  corpus.details < (isChoosy(corpus) ? FEW_FEATURES : 2 * FEW_FEATURES);
