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

/** Counts how often compiled code takes each arm and branch. It costs an increment for each. */
export class Coverage {
  /** Whoever reads a count resets it. */
  readonly counts: Int32Array;
  private readonly sites = new Map<Core, number>();

  /** Covers these terms and the definitions that they use. */
  constructor(roots: readonly Core[]) {
    for (const body of reachableFrom(roots).flatMap(outcomesOf)) {
      if (!this.sites.has(body)) this.sites.set(body, this.sites.size);
    }
    this.counts = new Int32Array(this.sites.size);
  }

  /** The index in `counts` for the body of an arm or a branch. */
  siteOf(body: Core): number | undefined {
    return this.sites.get(body);
  }
}
