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

export function phaseOf(
  { shapes, leastSize }: Problem,
  corpus: Corpus,
  attempts: number,
  last: Phase,
): Phase {
  const { accepted, rejected, details, largest } = corpus;
  const isSmall = largest < leastSize + SMALL && shapes.some(({ grows }) => grows);
  const lags = attempts >= PATIENCE && (isSmall || details >= FEW_FEATURES || corpus.hasDistances);
  const isChoosy = rejected > 1.2 * accepted + 8;
  // Where nothing is rejected, drawing afresh is cheap too, and more varied than a walk.
  const isQuiet = corpus.sinceDiscovery > (rejected > 0 ? QUIET : 2 * QUIET);
  const phase = {
    explored: isQuiet && details < (isChoosy ? FEW_FEATURES : 2 * FEW_FEATURES),
    // It is asked ever less often, so that a search at the edge does not keep changing its mind.
    stalled: (attempts & (attempts - 1)) === 0 ? isChoosy || lags : last.stalled,
    sparse: (accepted + 1) * SPARSE < attempts,
  };
  return phase.explored === last.explored && phase.stalled === last.stalled && phase.sparse === last.sparse
    ? last
    : phase;
}
