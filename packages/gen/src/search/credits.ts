// Rates kinds of input by what the code does with them and not with the others.
import type { Trace } from "@pun-lang/interpreter/internal";

/** To be accepted counts for as much as this many branches, since a parser that is built in takes none. */
const ACCEPTANCE = 16;
const ACCEPTED = -1;

/** Chance has this claim on every branch, so one that was taken only once gives half its credit. */
const CHANCE = 1;

export class Credits {
  /** For each entrant, this has the number of its inputs that took each branch. */
  private readonly taken: Map<number, number>[];

  constructor(entrants: number) {
    this.taken = Array.from({ length: entrants }, () => new Map());
  }

  note(entrant: number, { branches, branchCount }: Trace, isAccepted: boolean): void {
    const counts = this.taken[entrant];
    for (let at = 0; at < branchCount; at++) counts.set(branches[at], (counts.get(branches[at]) ?? 0) + 1);
    if (isAccepted) counts.set(ACCEPTED, (counts.get(ACCEPTED) ?? 0) + 1);
  }

  /**
   * Gives each entrant's credit beyond the median. Each branch has one credit, which the entrants that take it share. So one
   * gains little from a branch that any input takes. A claim grows only as the root of its count, which rewards variety.
   */
  leads(): number[] {
    const claims = new Map<number, number>();
    for (const counts of this.taken)
      for (const [branch, count] of counts) claims.set(branch, (claims.get(branch) ?? 0) + Math.sqrt(count));
    const credits = this.taken.map((counts) => {
      let credit = 0;
      for (const [branch, count] of counts)
        credit +=
          ((branch === ACCEPTED ? ACCEPTANCE : 1) * Math.sqrt(count)) / (CHANCE + (claims.get(branch) ?? 0));
      return credit;
    });
    const median = credits.toSorted((a, b) => a - b)[credits.length >> 1];
    return credits.map((credit) => credit - median);
  }
}
