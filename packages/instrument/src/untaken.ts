import type { BranchSite } from "./instrument.js";

/**
 * Gives the branches that were not taken, in the functions that ran. A function that was never called stands for all the
 * branches in it. No input decides those outside functions.
 */
export const untaken = <Site extends BranchSite>(
  branches: readonly Site[],
  took: (site: number) => boolean,
): Site[] =>
  branches.filter(
    ({ site, within, isCall }) => !took(site) && (within === undefined ? isCall : took(within)),
  );
