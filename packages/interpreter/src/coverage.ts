import { type Core, reachableFrom } from "@pun-lang/types";

/** The bodies of a term's arms or branches. An `if` that only picks a variable or a literal has none worth counting. */
function outcomesOf(core: Core): readonly Core[] {
  if (core.kind === "case") return core.arms.map(({ body }) => body);
  if (core.kind !== "if") return [];
  const outcomes = [...core.branches.map(({ result }) => result), core.otherwise];
  const isPlain = ({ kind }: Core): boolean => kind === "literal" || kind === "local";
  return outcomes.every(isPlain) && core.branches.every(({ condition }) => isPlain(condition))
    ? []
    : outcomes;
}

/** The branches of JavaScript code are known only as it runs, so they share this many counts by a hash. */
const FOREIGN_SITES = 2 ** 14;

/** The two sides of a comparison of numbers, at the time in a run when they were closest without being equal. */
export interface Comparison {
  readonly site: number;
  readonly left: number;
  readonly right: number;
}

/** What runs tell the search. Compiled code counts the arms and branches that it takes, at an increment each. */
export class Coverage {
  /** Whoever reads a count resets it. */
  readonly counts: Int32Array;
  /** The sites of JavaScript code whose count is not zero. */
  readonly taken: number[] = [];
  /** Those that JavaScript code made. */
  readonly comparisons: Comparison[] = [];
  /** While this is set, JavaScript code adds the text that it compares, and its functions' literals. */
  words: { strings: string[]; numbers: number[]; pairs: (readonly [string, string])[] } | undefined;
  private readonly sites = new Map<Core, number>();

  /** Covers these terms and the definitions that they use. */
  constructor(roots: readonly Core[]) {
    const code = reachableFrom(roots);
    for (const body of code.flatMap(outcomesOf)) {
      if (!this.sites.has(body)) this.sites.set(body, this.sites.size);
    }
    this.counts = new Int32Array(
      this.sites.size + (code.some(({ kind }) => kind === "foreign") ? FOREIGN_SITES : 0),
    );
  }

  /** The index in `counts` for the body of an arm or a branch. */
  siteOf(body: Core): number | undefined {
    return this.sites.get(body);
  }

  /** `key` is a hash that stands for a branch of JavaScript code. */
  take(key: number, count: number): void {
    const site = this.sites.size + (key & (FOREIGN_SITES - 1));
    if (this.counts[site] === 0) this.taken.push(site);
    this.counts[site] += count;
  }

  /** Forgets what JavaScript code did. */
  clearForeign(): void {
    for (const site of this.taken) this.counts[site] = 0;
    this.taken.length = this.comparisons.length = 0;
  }
}
